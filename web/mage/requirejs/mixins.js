// Mixins hook the one moment at which a module is defined, so it does not matter where or when its code arrived.
((context) => {
  const { Module, config } = context;
  const init = Module.prototype.init;

  function mixinsOf({ id, url = '' }) {
    const path = url.replace(config.baseUrl, '').replace(/\.js(\?.*)?$/, '');
    const switches = { ...config.config.mixins?.[path], ...config.config.mixins?.[id] };
    return Object.keys(switches).filter((mixin) => switches[mixin]);
  }

  /** The module as it was written, under another id. It keeps its name, which relative ids and `map` go by. */
  function defineOriginal({ map }, dependencies, factory) {
    const original = new Module({ ...map, id: `${map.id}#original` });
    original.exports = dependencies?.some((id) => id === 'exports' || id === 'module') ? {} : undefined;
    if (original.exports) {
      context.defined[map.id] = original.exports;
      const settings = () => config.config[map.id] ?? {};
      original.module = { id: map.id, uri: map.url, config: settings, exports: original.exports };
    }
    context.registry[original.map.id] = original;
    init.call(original, dependencies, factory);
    return original;
  }

  function mix(target, value, mixin, name) {
    try {
      return mixin(value);
    } catch (error) {
      console.error(`The mixin "${name}" of "${target}" failed, and is left out.`, error);
      return value;
    }
  }

  Module.prototype.init = function (dependencies, factory, ...rest) {
    const { id, isDefine } = this.map;
    const names = isDefine && !this.inited ? mixinsOf(this.map) : [];
    if (!names.length) return init.call(this, dependencies, factory, ...rest);

    const original = defineOriginal(this, dependencies, factory);
    // Mixins load after their target has run. One that depends on the target in turn gets the original.
    original.on('defined', (value) => {
      context.defined[id] = value;
      this.depMaps.push(...names);
      if (!this.enabling) this.enable();
    });
    const mixAll = (value, ...mixins) => mixins.reduce((mixed, mixin, at) => mix(id, mixed, mixin, names[at]), value);
    init.call(this, [original.map.id], mixAll, ...rest);
  };
})(requirejs.s.contexts._);
