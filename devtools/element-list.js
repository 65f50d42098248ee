import { milliseconds } from './markup.js';

/** The page's elements in the order of rendering, filtered by a search field whose arrow keys walk them. */
export class ElementList {
  #shown = [];
  #selected;

  constructor(root, markup, elements, onSelect) {
    this.field = root.querySelector('.search');
    this.list = root.querySelector('.elements');
    this.markup = markup;
    this.elements = elements;
    this.field.addEventListener('input', () => {
      this.#draw();
      if (this.field.value && this.#shown.length) onSelect(this.#shown[0]);
    });
    this.field.addEventListener('keydown', (event) => {
      const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
      if (!step || !this.#shown.length) return;
      event.preventDefault();
      const index = this.#shown.indexOf(this.#selected) + step;
      onSelect(this.#shown[Math.max(0, Math.min(index, this.#shown.length - 1))]);
    });
    this.list.addEventListener('click', ({ target }) => {
      const option = target.closest('[role="option"]');
      if (option) onSelect(elements[option.dataset.id]);
      this.field.focus();
    });
    this.#draw();
  }

  mark(element) {
    this.#selected = element;
    this.list.querySelector('[aria-selected="true"]')?.setAttribute('aria-selected', 'false');
    const option = this.list.querySelector(`#element-${element?.id}`);
    option?.setAttribute('aria-selected', 'true');
    option?.scrollIntoView({ block: 'nearest' });
    if (option) this.field.setAttribute('aria-activedescendant', option.id);
    else this.field.removeAttribute('aria-activedescendant');
  }

  /** Elements that printed nothing are found only by searching. */
  #draw() {
    const wanted = this.field.value.trim().toLowerCase();
    const words = ({ name, className, templates }) => [name, className, ...templates.map(({ id }) => id)].join(' ');
    const matches = (element) => (wanted ? words(element).toLowerCase().includes(wanted) : element.hasOutput);
    const walk = (parent) =>
      this.elements.filter((child) => child.parent === parent).flatMap((child) => [child, ...walk(child.id)]);
    this.#shown = walk(undefined).filter(matches);
    this.list.replaceChildren(...this.#shown.map((element) => this.#option(element, !wanted)));
    this.mark(this.#selected);
  }

  #option({ id, name, type, parent, renders, totalMs }, isIndented) {
    const depthBelow = (above) => (above === undefined ? 0 : 1 + depthBelow(this.elements[above].parent));
    const slots = { name, renders: renders > 1 && `×${renders}`, time: milliseconds(totalMs) };
    const option = this.markup.fill('element-option', slots, { id, type });
    option.id = `element-${id}`;
    option.style.setProperty('--depth', isIndented ? depthBelow(parent) : 0);
    return option;
  }
}
