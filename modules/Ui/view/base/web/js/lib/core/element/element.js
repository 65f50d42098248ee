/** `uiElement`: a view model with a template, observable properties and links to other components. */
define(['ko', 'uiClass', 'uiEvents', 'uiRegistry', './links'], (ko, Class, events, registry, link) => {
  function pairsOf(self, names) {
    const list = typeof names === 'string' ? names.split(' ') : names;
    return Array.isArray(list) ? list.map((name) => [name, self[name]]) : Object.entries(list);
  }

  function observableFor(self, name, value) {
    const observable = Array.isArray(value) ? ko.observableArray(value) : ko.observable(value);
    observable.subscribe((changed) => self.trigger(name, changed));
    return observable;
  }

  return Class.extend({
    ...events,

    defaults: { name: '', template: '', containers: [], tracks: {}, modules: {} },

    initialize() {
      this._super().initObservable().initModules().initLinks();
      return this;
    },

    initObservable() {
      return this.track(Object.keys(this.tracks).filter((name) => this.tracks[name]));
    },

    initModules() {
      for (const [property, name] of Object.entries(this.modules)) if (name) this[property] = registry.async(name);
      if (this.provider) registry.get(this.provider, (source) => Object.assign(this, { source }));
      return this;
    },

    initLinks() {
      link(this);
      return this;
    },

    initContainer(parent) {
      this.containers.push(parent);
      return this;
    },

    /** Makes observables of properties: names in a string or a list, or an object of first values. */
    observe(names, tracked) {
      if (typeof names === 'boolean') return names ? this.track(tracked) : this.observe(tracked);
      for (const [name, value] of pairsOf(this, names)) {
        if (!ko.isObservable(this[name])) this[name] = observableFor(this, name, value);
        else if (value !== this[name]) this[name](value);
      }
      return this;
    },

    /** The same, for properties that are read and assigned as plain ones. */
    track(names) {
      for (const [name, value] of pairsOf(this, names)) {
        const observable = observableFor(this, name, value);
        const get = () => observable();
        Object.defineProperty(this, name, { get, set: observable, enumerable: true, configurable: true });
      }
      return this;
    },

    get(path) {
      return path.split('.').reduce((object, key) => ko.unwrap(object?.[key]), this);
    },

    /** Sets a dotted path. If that is a method, it is called with the value. */
    set(path, value) {
      const keys = path.split('.');
      const last = keys.pop();
      const owner = keys.reduce((object, key) => {
        object[key] ??= {};
        return ko.unwrap(object[key]);
      }, this);
      const current = owner[last];
      if (ko.unwrap(current) === value) return this;
      if (typeof current === 'function') owner[last](value);
      else owner[last] = value;
      const tellsItself = typeof current === 'function' || Object.getOwnPropertyDescriptor(owner, last)?.set;
      if (!tellsItself) this.trigger(path, value);
      for (; keys.length; keys.pop()) this.trigger(keys.join('.'), this.get(keys.join('.')));
      return this;
    },

    getTemplate() {
      return this.template;
    },

    hasTemplate() {
      return Boolean(this.template);
    },

    destroy() {
      for (const parent of this.containers) parent.removeChild(this);
      if (this.name) for (const other of registry.filter((item) => item?.off)) other.off(this.name);
      registry.remove(this.name);
      this.off();
    },
  });
});
