/** UI components by name. A query is a name, `'index = a, ns = b'`, an object of such properties, or a function. */
define(() => {
  const items = new Map();
  let waiting = [];

  function testOf(query) {
    if (typeof query === 'function') return query;
    const pairs =
      typeof query === 'string'
        ? query.split(',').map((pair) => pair.split('=').map((part) => part.trim()))
        : Object.entries(query);
    return (item) => pairs.every(([key, value]) => String(item?.[key]) === String(value));
  }

  const isName = (query) => typeof query === 'string' && !query.includes('=');
  const find = (query) => (isName(query) ? items.get(query) : [...items.values()].find(testOf(query)));

  function settle() {
    const isReady = ({ queries }) => queries.every(registry.has);
    const ready = waiting.filter(isReady);
    waiting = waiting.filter((request) => !ready.includes(request));
    for (const { queries, callback } of ready) {
      try {
        callback(...queries.map(find));
      } catch (error) {
        reportError(error);
      }
    }
  }

  const registry = {
    /** With a callback, waits until everything asked for exists. */
    get(query, callback) {
      if (!callback) return Array.isArray(query) ? query.map(find) : find(query);
      waiting.push({ queries: [query].flat(), callback });
      settle();
    },

    set(name, item) {
      items.set(name, item);
      settle();
      return registry;
    },

    remove(name) {
      items.delete(name);
      return registry;
    },

    has: (query) => find(query) !== undefined,
    filter: (query) => [...items.values()].filter(testOf(query)),
    promise: (query) => new Promise((resolve) => registry.get(query, resolve)),

    /** A function that gives the component, passes it to a callback, or calls the method named, once it exists. */
    async:
      (query) =>
      (action, ...args) => {
        if (!action) return find(query);
        registry.get(query, typeof action === 'function' ? action : (item) => item[action](...args));
      },
  };
  return registry;
});
