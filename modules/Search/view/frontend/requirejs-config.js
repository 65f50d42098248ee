var config = {
  map: { '*': { quickSearch: 'Magento_Search/js/form-mini' } },
};
