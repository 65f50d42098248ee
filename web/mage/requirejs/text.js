/** The `text!` plugin: a static file's text, from a bundle if one holds it. */
define(() => ({
  load(name, require, onLoad) {
    const url = require.toUrl(name);
    const bundled = window.vitrine.bundled(url);
    if (typeof bundled === 'string') return onLoad(bundled);
    fetch(url)
      .then((response) => (response.ok ? response.text() : Promise.reject(new Error(`${url}: ${response.status}`))))
      .then(onLoad, onLoad.error);
  },
}));
