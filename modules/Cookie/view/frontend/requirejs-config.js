var config = {
  map: {
    '*': { cookieNotices: 'Magento_Cookie/js/notices' },
  },
};
