/** Applies the page's Knockout bindings. `$(element).applyBindings()` does so for markup that is added later. */
define(['jquery', 'ko', 'mage/apply/declarations', './bindings', './template-engine', 'domReady!'], (
  $,
  ko,
  { report },
) => {
  const bound = new WeakSet();
  const isVirtual = (node) => node.nodeType === Node.COMMENT_NODE && /^\s*ko\s/.test(node.data);

  // Each outermost binding is applied by itself, so that a broken one leaves the others working.
  function bind(element, model = {}) {
    if (bound.has(element)) return;
    if (!element.hasAttribute('data-bind') && ![...element.childNodes].some(isVirtual)) {
      for (const child of [...element.children]) bind(child, model);
      return;
    }
    bound.add(element);
    try {
      ko.applyBindings(model, element);
    } catch (error) {
      report('Knockout cannot bind', element, error);
    }
  }

  $.fn.applyBindings = function (model) {
    return this.each((_, element) => bind(element, model));
  };

  bind(document.body);
});
