/** Leads every change of a list's order, size or mode through `changeUrl`, where a mixin can take it over. */
define(['jquery', 'jquery-ui-modules/widget'], ($) => {
  const ROLES = { sorter: 'order', limiter: 'limit', 'direction-switcher': 'direction', 'mode-switcher': 'mode' };

  $.widget('mage.productListToolbarForm', {
    options: {
      order: 'product_list_order',
      limit: 'product_list_limit',
      direction: 'product_list_dir',
      mode: 'product_list_mode',
      page: 'p',
      url: '',
    },

    _create() {
      this._on({ 'click a[data-role]': '_process', 'change select[data-role]': '_process' });
    },

    _process(event) {
      const { dataset, href, value = dataset.value } = event.currentTarget;
      const setting = ROLES[dataset.role];
      if (!setting || event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      const param = this.options[setting];
      // A link may change more than one parameter, so its own address is the one to go by.
      const isComplete = href && value === undefined;
      if (isComplete) this.options.url = href;
      const wanted = isComplete ? (new URL(href).searchParams.get(param) ?? '') : value;
      this.changeUrl(param, wanted, isComplete ? '' : this.options[`${setting}Default`]);
    },

    changeUrl(param, value, defaultValue) {
      const url = new URL(this.options.url || location.href, location.href);
      url.searchParams.delete(this.options.page);
      if (String(value) === String(defaultValue)) url.searchParams.delete(param);
      else url.searchParams.set(param, value);
      location.assign(url);
    },
  });
  return $.mage.productListToolbarForm;
});
