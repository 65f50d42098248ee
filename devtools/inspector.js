import { ElementList } from './element-list.js';
import { recall, remember } from './memory.js';
import { startPicking } from './picker.js';
import { elementView, pageView, queriesView } from './report-views.js';

/** The "Blocks" tab, and the other views of the report, which is fetched when the panel first opens. */
export class Inspector {
  #elements = [];
  #list;
  #loading;
  #selected;
  #stopPicking;

  constructor({ root, markup, regions, outlines, reportUrl }) {
    Object.assign(this, { root, markup, regions, outlines, reportUrl });
    this.pickButton = root.querySelector('.pick');
    this.details = root.querySelector('.details');
  }

  get isPicking() {
    return Boolean(this.#stopPicking);
  }

  async show() {
    this.#loading ??= this.#load();
    await this.#loading;
    this.#present(this.#selected);
  }

  hide() {
    this.stopPicking();
    this.outlines.show('selected', []);
  }

  pick() {
    let pointed;
    const elementOf = (region) => this.#elements[region?.id];
    this.pickButton.setAttribute('aria-pressed', 'true');
    this.#stopPicking ??= startPicking(this.root.host, this.regions, {
      onPoint: (region) => {
        if (region && region !== pointed) this.#present(elementOf(region), region);
        pointed = region;
      },
      onChoose: (region) => {
        this.#select(elementOf(region) ?? this.#selected, region);
        this.#uncover(region?.box());
        this.stopPicking();
        this.#list?.field.focus();
      },
      onCancel: () => this.cancelPicking(),
    });
  }

  stopPicking() {
    this.#stopPicking?.();
    this.#stopPicking = undefined;
    this.pickButton.setAttribute('aria-pressed', 'false');
  }

  cancelPicking() {
    this.stopPicking();
    this.#present(this.#selected);
  }

  async #load() {
    const response = this.reportUrl && (await fetch(this.reportUrl).catch(() => undefined));
    const [page, queries] = ['#page', '#queries'].map((id) => this.root.querySelector(id));
    if (!response?.ok) {
      for (const view of [this.details, page, queries])
        view.replaceChildren(this.markup.fill(this.reportUrl ? 'report-gone' : 'no-layout'));
      return;
    }
    const report = await response.json();
    this.#elements = report.elements;
    this.#selected = report.elements.find(({ name }) => name === recall().element);
    this.#list = new ElementList(this.root, this.markup, report.elements, (element) => this.#reveal(element));
    page.replaceChildren(pageView(this.markup, report));
    queries.replaceChildren(queriesView(this.markup, report));
  }

  #reveal(element) {
    const region = this.regions.of(element.id).find((candidate) => candidate.box());
    const box = region?.box();
    if (box && (box.bottom < 0 || box.top > innerHeight))
      scrollBy({ top: box.top - innerHeight / 4, behavior: 'instant' });
    this.#select(element, region);
  }

  #select(element, region) {
    this.#selected = element;
    remember({ element: element?.name });
    this.#present(element, region);
  }

  /** Moves the panel to the other side if it hides the middle of `box`. */
  #uncover(box) {
    const panel = this.root.querySelector('.panel');
    const { left, right } = panel.getBoundingClientRect();
    const middle = box && (box.left + box.right) / 2;
    const isCovered = (x) => x > left && x < right;
    if (box && isCovered(middle) && !isCovered(innerWidth - middle))
      remember({ isLeft: panel.classList.toggle('left') });
  }

  /** Outlines every place where the element rendered, and names it at `region`. */
  #present(element, region) {
    if (!this.#list) return;
    const places = this.regions.of(element?.id);
    const labelled = region ?? places[0];
    this.outlines.show(
      'selected',
      places.map((place) => ({ region: place, label: place === labelled && element.name })),
    );
    this.#list.mark(element);
    this.details.replaceChildren(element ? elementView(this.markup, element) : this.markup.fill('nothing-selected'));
  }
}
