/** `uiComponent`: an element with children, in `elems` and by `displayArea` in `getRegion()`. */
define(['ko', 'uiElement'], (ko, Element) => {
  // Children arrive in the network's order, so each carries its place: its sortOrder, then where it was written.
  const places = new WeakMap();
  const rank = (value) => (Number.isNaN(Number.parseFloat(value)) ? Number.MAX_SAFE_INTEGER : Number(value));

  function byPlace(first, second) {
    const [a, b] = [places.get(first), places.get(second)];
    return a[0] - b[0] || a[1] - b[1];
  }

  return Element.extend({
    defaults: { template: 'Magento_Ui/collection', regions: {} },

    initObservable() {
      return this._super().observe({ elems: [] });
    },

    /** Called for each child that joins. */
    initElement(child) {
      child.initContainer?.(this);
      return this;
    },

    insertChild(child, sortOrder, position) {
      if (this.elems().includes(child)) return this;
      places.set(child, [rank(sortOrder), rank(position)]);
      this.initElement(child);
      this.elems([...this.elems(), child].sort(byPlace));
      return this;
    },

    removeChild(child) {
      this.elems.remove(child);
      return this;
    },

    getChild(index) {
      return this.elems().find((child) => child.index === index);
    },

    getRegion(name) {
      this.regions[name] ??= ko.pureComputed(() => this.elems().filter((child) => child.displayArea === name));
      return this.regions[name];
    },

    regionHasElements(name) {
      return this.getRegion(name)().length > 0;
    },

    destroy() {
      for (const child of [...this.elems()]) child.destroy();
      this._super();
    },
  });
});
