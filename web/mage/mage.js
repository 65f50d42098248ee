/** `$.mage`, `$(element).mage(id, config)`, and the new scan that follows `contentUpdated`. */
define(['jquery', 'mage/apply/main'], ($, components) => {
  $.mage ??= {};

  $.mage.redirect = (url, type = 'assign') => window.location[type](url);

  $.fn.mage = function (id, config = {}) {
    return this.each((_, element) => components.applyFor(element, config, id));
  };

  // jQuery's own events reach the document too, so this hears both kinds.
  $(document).on('contentUpdated', () => components.apply());

  return $.mage;
});
