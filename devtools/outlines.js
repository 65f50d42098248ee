const LABEL_HEIGHT = 20;

const overlap = (a, b) => a.left < b.right && b.left < a.right && a.top < b.bottom - 1 && b.top < a.bottom - 1;

/** Moves each label left until its end shows, and down until it covers none before it. */
function spreadApart(labels) {
  const boxes = labels.map((label) => label.getBoundingClientRect());
  for (const [index, label] of labels.entries()) {
    const { x, y, width, height } = boxes[index];
    const box = new DOMRect(Math.min(x, document.documentElement.clientWidth - width), y, width, height);
    while (boxes.slice(0, index).some((other) => overlap(box, other))) box.y += height;
    boxes[index] = box;
    label.style.translate = `${box.x - x}px ${box.y - y}px`;
  }
}

/** Draws boxes over the page, in a layer of its own, and keeps them in place as the page moves. */
export class Outlines {
  #groups = new Map();
  #isDue = false;

  constructor(layer, markup) {
    this.layer = layer;
    this.markup = markup;
    const redraw = () => this.#redrawSoon();
    addEventListener('scroll', redraw, { capture: true, passive: true });
    addEventListener('resize', redraw);
    new ResizeObserver(redraw).observe(document.body);
  }

  /** Replaces the outlines of one kind. Each is a region with an optional label. */
  show(kind, outlines) {
    this.#groups.set(kind, outlines);
    // Only the top layer lies above a dialog that the page has opened. It also lies above the panel.
    if (this.layer.matches(':popover-open')) this.layer.hidePopover();
    if (this.#count && document.querySelector(':modal')) this.layer.showPopover();
    this.#draw();
  }

  get #count() {
    return [...this.#groups.values()].flat().length;
  }

  #redrawSoon() {
    if (this.#isDue || !this.#count) return;
    this.#isDue = true;
    requestAnimationFrame(() => {
      this.#isDue = false;
      this.#draw();
    });
  }

  #draw() {
    const visible = [...this.#groups].flatMap(([kind, outlines]) =>
      outlines
        .map(({ region, label }) => ({ kind, label, box: region.box() }))
        .filter(({ box }) => box && box.bottom > 0 && box.top < innerHeight),
    );
    const named = new Set();
    const boxes = visible.map(({ kind, label, box }) => {
      const element = this.markup.fill('outline', { label: !named.has(label) && label }, { kind });
      named.add(label);
      element.classList.toggle('at-top', box.top < LABEL_HEIGHT);
      element.classList.toggle('at-right', box.left > innerWidth * 0.75);
      for (const side of ['left', 'top', 'width', 'height']) element.style[side] = `${box[side]}px`;
      return element;
    });
    this.layer.replaceChildren(...boxes);
    spreadApart([...this.layer.querySelectorAll('[data-kind="hint"] span')]);
  }
}
