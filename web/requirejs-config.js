var config = {
  deps: ['mage/bootstrap'],
  paths: {
    text: 'mage/requirejs/text',
    domReady: 'requirejs/domReady',
    'jquery/ui': 'jquery/ui-core',
  },
  map: {
    '*': {
      ko: 'knockoutjs/knockout',
      knockout: 'knockoutjs/knockout',
      'jquery-ui-modules/widget': 'jquery/ui-modules/widget',
      'jquery-ui-modules/core': 'jquery/ui',
      'jquery/jquery.cookie': 'mage/cookies',
      'jquery/validate': 'mage/validation',
      'mage/validation/validation': 'mage/validation',
      accordion: 'mage/accordion',
      collapsible: 'mage/collapsible',
      dropdown: 'mage/dropdowns',
      dropdownDialog: 'mage/dropdown',
      loader: 'mage/loader',
      loaderAjax: 'mage/loader',
      mageTemplate: 'mage/template',
      redirectUrl: 'mage/redirect-url',
      tabs: 'mage/tabs',
      validation: 'mage/validation',
    },
  },
  shim: {
    // Knockout uses jQuery's events only if jQuery ran first, which must not be left to the network.
    'knockoutjs/knockout': { deps: ['jquery'] },
  },
};
