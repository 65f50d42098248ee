var config = {
  map: { '*': { configurable: 'Magento_ConfigurableProduct/js/configurable' } },
};
