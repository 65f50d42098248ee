/** Creates a tree of components. Each is registered as `parent.child`, and one that fails stops only its children. */
define(['jquery', 'uiRegistry'], ($, registry) => {
  const isOff = (value) => value === true || value === 'true' || value === '1';
  const listOf = (deps) => (typeof deps === 'string' ? [deps] : Object.values(deps ?? {})).filter(Boolean);
  const load = (id) => new Promise((resolve, reject) => window.require([id], resolve, reject));

  function settingsOf(node, key, parent) {
    const { children, config, ...rest } = node;
    const settings = $.extend(true, {}, parent?.childDefaults, rest, config);
    const index = String(settings.name ?? key);
    const parentName = parent?.name ?? settings.parent ?? '';
    const dataScope = [parent?.dataScope, settings.dataScope].filter(Boolean).join('.');
    const name = parentName ? `${parentName}.${index}` : index;
    return { provider: parent?.provider, ...settings, index, parentName, name, dataScope, ns: name.split('.')[0] };
  }

  async function create(settings, children, position) {
    const { name, component, parentName, deps, sortOrder } = settings;
    try {
      // A node without a component only groups its children.
      const loading = load(component ?? 'uiComponent');
      layout(children, settings);
      const [Component] = await Promise.all([loading, registry.promise(listOf(deps))]);
      const instance = new Component(settings);
      registry.set(name, instance);
      if (parentName) registry.get(parentName, (parent) => parent.insertChild(instance, sortOrder, position));
    } catch (error) {
      console.error(`The UI component "${name}" (${component}) failed:`, error);
    }
  }

  /** `nodes` is an object or a list. A node joins an existing component by naming it as its `parent`. */
  function layout(nodes, parent) {
    for (const [position, [key, node]] of Object.entries(nodes ?? {}).entries()) {
      if (!node) continue;
      const settings = settingsOf(node, key, parent);
      if (!isOff(settings.componentDisabled)) create(settings, node.children, parent && position);
    }
  }

  return layout;
});
