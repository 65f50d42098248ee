var config = {
  deps: ['Magento_Ui/js/lib/knockout/when-needed'],
  map: {
    '*': {
      uiClass: 'Magento_Ui/js/lib/core/class',
      uiCollection: 'Magento_Ui/js/lib/core/collection',
      uiComponent: 'Magento_Ui/js/lib/core/collection',
      uiElement: 'Magento_Ui/js/lib/core/element/element',
      uiEvents: 'Magento_Ui/js/lib/core/events',
      uiLayout: 'Magento_Ui/js/core/renderer/layout',
      uiRegistry: 'Magento_Ui/js/lib/registry/registry',
    },
  },
};
