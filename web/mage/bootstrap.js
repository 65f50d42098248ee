/** Runs on every page. Extensions use `$.widget`, `$.mage.__` and `$.cookie` without asking for them. */
define([
  'mage/apply/main',
  'jquery-ui-modules/widget',
  'mage/form-key',
  'mage/loader-on-demand',
  'mage/mage',
  'mage/translate',
  'domReady!',
], (components) => void components.apply());
