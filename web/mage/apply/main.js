/** Starts the components that the page declares. One that fails is reported and stops no other. */
define(['jquery', './declarations'], ($, { take, report }) => {
  // The global `require`, so that an id means the same as in an inline script.
  const load = (ids) => new Promise((resolve, reject) => window.require(ids, (...values) => resolve(values), reject));

  function call(component, id, config, element) {
    if (typeof component === 'function') return component(config, element);
    if (typeof component?.[id] === 'function') return component[id](config, element);
    if (!component && $.fn[id]) return $(element)[id](config);
    throw new TypeError(`It must export a function or an object with the key "${id}", or install $.fn["${id}"].`);
  }

  async function applyFor(element, config, id) {
    try {
      const [component, ...mixins] = await load([id, ...(config?.mixins ?? [])]);
      if (config?.mixins) {
        config = { ...config };
        delete config.mixins;
        for (const mixin of mixins) $.extend(true, config, mixin(config, element));
      }
      await call(component, id, config, element);
    } catch (error) {
      report(`The component "${id}" failed on`, element, error);
    }
  }

  const components = {
    applyFor,

    /** Resolves when every component that was found has started or failed. */
    apply: () =>
      Promise.all(
        take().flatMap(([element, configs]) =>
          Object.entries(configs).map(([id, config]) => components.applyFor(element, config, id)),
        ),
      ),
  };
  return components;
});
