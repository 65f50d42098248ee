const LABEL_HEIGHT = 20;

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
    // Anew each time, so as to lie above any dialog that the page has opened.
    this.layer.hidePopover();
    if (this.#count) this.layer.showPopover();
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
    const boxes = [...this.#groups].flatMap(([kind, outlines]) =>
      outlines.flatMap(({ region, label }) => {
        const box = region.box();
        if (!box || box.bottom < 0 || box.top > innerHeight) return [];
        const element = this.markup.fill('outline', { label }, { kind });
        element.classList.toggle('at-top', box.top < LABEL_HEIGHT);
        element.classList.toggle('at-right', box.left > innerWidth * 0.75);
        for (const side of ['left', 'top', 'width', 'height']) element.style[side] = `${box[side]}px`;
        return element;
      }),
    );
    this.layer.replaceChildren(...boxes);
  }
}
