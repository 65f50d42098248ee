/** Runs on every page. */
define(['mage/apply/main', 'mage/mage', 'mage/form-key', 'domReady!'], (components) => components.apply());
