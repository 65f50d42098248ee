/** Classes with `extend()`, inherited `defaults` and `this._super()`. */
define(['jquery', 'mage/utils/wrapper'], ($, { wrapSuper }) => {
  const EXPRESSION = /\$\{(.+?)\}/g;

  /** Fills in `${ $.name }` in keys and values, where `$` is the component. */
  function fill(value, self, depth = 0) {
    if (typeof value === 'string') {
      if (depth > 10 || !value.includes('${')) return value;
      // Only what the settings hold is looked up: text that came from a visitor can never run as code.
      return value.replace(EXPRESSION, (written, path) => {
        const [root, ...keys] = path.trim().split('.');
        if (root !== '$' || !keys.every((key) => /^\w+$/.test(key))) return written;
        return fill(keys.reduce((object, key) => object?.[key], self) ?? '', self, depth + 1);
      });
    }
    if (Array.isArray(value)) return value.map((item) => fill(item, self));
    if (!$.isPlainObject(value) || value.__disableTmpl === true) return value;
    const filled = ([key, item]) => [fill(key, self), value.__disableTmpl?.[key] ? item : fill(item, self)];
    return Object.fromEntries(Object.entries(value).map(filled));
  }

  function extend({ defaults, ...members } = {}) {
    function UiClass(...args) {
      const instance = this instanceof UiClass ? this : Object.create(UiClass.prototype);
      instance.initialize(...args);
      return instance;
    }

    UiClass.prototype = Object.create(this.prototype, { constructor: { value: UiClass, writable: true } });
    for (const [name, member] of Object.entries(members)) {
      UiClass.prototype[name] = wrapSuper(this.prototype[name], member);
    }
    return Object.assign(UiClass, { extend, defaults: $.extend(true, {}, this.defaults, defaults) });
  }

  return extend.call(Object, {
    initialize(options) {
      return this.initConfig(options);
    },

    initConfig(options) {
      const settings = $.extend(true, {}, this.constructor.defaults, options);
      Object.assign(this, settings);
      for (const name of Object.keys(settings)) {
        if (!settings.ignoreTmpls?.[name] && name !== 'childDefaults') this[name] = fill(settings[name], this);
      }
      return this;
    },
  });
});
