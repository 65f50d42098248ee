// Runs last in the loader: the configuration and the mixin hook are in place before any module is asked for.
((page) => {
  // With a handler of its own, RequireJS lets a module fail without stopping those that wait beside it.
  requirejs.onError = (error) => reportError(error);

  page.call = (name, args) => ({ require, define, config: require.config })[name](...args);
  for (const [name, args] of page.calls.splice(0)) {
    try {
      page.call(name, args);
    } catch (error) {
      reportError(error);
    }
  }
})(window.vitrine);
