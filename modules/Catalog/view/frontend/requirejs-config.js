var config = {
  paths: { 'mage/gallery/gallery': 'Magento_Catalog/js/gallery/gallery' },
  map: {
    '*': {
      catalogAddToCart: 'Magento_Catalog/js/catalog-add-to-cart',
      priceBox: 'Magento_Catalog/js/price-box',
      priceUtils: 'Magento_Catalog/js/price-utils',
      productListToolbarForm: 'Magento_Catalog/js/product/list/toolbar',
    },
  },
};
