/** Named events for a component. A namespace lets `off` remove a group of handlers. */
define(() => {
  const handlers = new WeakMap();

  return {
    on(name, callback, namespace) {
      handlers.set(this, [...(handlers.get(this) ?? []), { name, callback, namespace }]);
      return this;
    },

    off(nameOrNamespace) {
      const stays = ({ name, namespace }) => nameOrNamespace && ![name, namespace].includes(nameOrNamespace);
      handlers.set(this, handlers.get(this)?.filter(stays));
      return this;
    },

    /** False if any handler returned false. */
    trigger(event, ...args) {
      const called = handlers.get(this)?.filter(({ name }) => name === event) ?? [];
      return !called.map(({ callback }) => callback(...args)).includes(false);
    },
  };
});
