/** Ways for a mixin to wrap a function. */
define(() => {
  const wrapper = {
    /** `replacement(original, ...args)`. Called with no arguments, `original` gets those of the call. */
    wrap(target, replacement) {
      if (typeof target !== 'function' || typeof replacement !== 'function') return replacement;
      return function (...args) {
        const original = (...own) => target.apply(this, own.length ? own : args);
        return replacement.call(this, original, ...args);
      };
    },

    /** `replacement` reaches the original as `this._super()`. */
    wrapSuper(target, replacement) {
      if (typeof target !== 'function' || typeof replacement !== 'function') return replacement;
      if (!/\b_super\b/.test(replacement)) return replacement;
      return function (...args) {
        const outer = this._super;
        this._super = (...own) => target.apply(this, own.length ? own : args);
        try {
          return replacement.apply(this, args);
        } finally {
          this._super = outer;
        }
      };
    },

    /** Wraps each method of `target` that the extenders have too, and copies the rest. */
    extend(target, ...extenders) {
      for (const [name, value] of extenders.flatMap(Object.entries)) target[name] = wrapper.wrap(target[name], value);
      return target;
    },
  };
  return wrapper;
});
