/** Runs on every page. */
define(['mage/apply/main', 'mage/mage', 'mage/form-key', 'mage/loader-on-demand', 'domReady!'], (components) =>
  components.apply());
