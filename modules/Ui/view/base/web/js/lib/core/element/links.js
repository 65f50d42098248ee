/** Keeps properties of components in step. An address is `component.name:property`, or a property of one's own. */
define(['uiRegistry'], (registry) => {
  function reach(self, address, action) {
    if (typeof address !== 'string' || !address) return;
    const colon = address.indexOf(':');
    const isNegated = address.startsWith('!');
    const name = address.slice(Number(isNegated), Math.max(colon, 0));
    const path = address.slice(colon < 0 ? Number(isNegated) : colon + 1);
    const convert = (value) => (isNegated ? !value : value);
    if (colon < 0) action(self, path, convert);
    else registry.get(name, (other) => action(other, path, convert));
  }

  function follow(self, [from, fromPath], [to, toPath], convert) {
    const pass = (value) => to.set(toPath, convert(value));
    from.on(fromPath, pass, self.name);
    const value = from.get(fromPath);
    if (value !== undefined) pass(value);
  }

  const ways = {
    imports: (self, property, address) =>
      reach(self, address, (other, path, convert) => follow(self, [other, path], [self, property], convert)),

    exports: (self, property, address) =>
      reach(self, address, (other, path, convert) => follow(self, [self, property], [other, path], convert)),

    links(self, property, address) {
      ways.imports(self, property, address);
      ways.exports(self, property, address);
    },

    listens(self, addresses, methods) {
      if (typeof methods !== 'string') return;
      for (const address of addresses.split(' ')) {
        reach(self, address, (other, path, convert) => {
          for (const method of methods.split(' '))
            other.on(path, (value) => self.set(method, convert(value)), self.name);
        });
      }
    },
  };

  return (self) => {
    for (const way of ['listens', 'links', 'exports', 'imports']) {
      for (const [key, value] of Object.entries(self[way] ?? {})) ways[way](self, key, value);
    }
  };
});
