/** `domReady(callback)`, and the `domReady!` plugin. Both yield the document. */
define(() => {
  function domReady(callback) {
    if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', () => callback(document));
    else callback(document);
    return domReady;
  }

  domReady.load = (_name, _require, onLoad) => domReady(onLoad);
  return domReady;
});
