/** Loads Knockout for a page that has bindings but no UI component to ask for it. */
define(['require', 'domReady!'], (require) => {
  const BOUND = 'boolean(//*[@data-bind] | //comment()[starts-with(normalize-space(), "ko ")])';

  if (document.evaluate(BOUND, document, null, XPathResult.BOOLEAN_TYPE).booleanValue) require(['./bootstrap']);
});
