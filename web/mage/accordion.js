/** Tabs of which, with `multipleCollapsible`, several may be open. */
define(['jquery', 'mage/tabs'], ($, tabs) => {
  $.widget('mage.accordion', tabs, {
    options: { active: [0], multipleCollapsible: false, openOnFocus: false },

    _closeOthers(event) {
      if (!this.options.multipleCollapsible) this._super(event);
    },
  });
  return $.mage.accordion;
});
