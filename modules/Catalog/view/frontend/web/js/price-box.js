/**
 * A product's price. The shop's own prices come as markup from the server, through `setMarkup`. Extensions add to them
 * with the event `updatePrice`: `{ giftWrap: { finalPrice: { amount: 2 } } }`. Fires `priceUpdated`.
 */
define(['jquery', 'priceUtils', 'jquery-ui-modules/widget'], ($, utils) => {
  $.widget('mage.priceBox', {
    options: { productId: null, priceConfig: null, prices: {} },

    _create() {
      this.options.productId ??= this.element.data('productId');
      this.cache = { additionalPriceObject: {} };
      this._readPrices();
      this.cache.displayPrices = utils.deepClone(this.options.prices);
      this._on({ updatePrice: 'onUpdatePrice', reloadPrice: 'reloadPrice' });
    },

    _init() {
      this.element.trigger('updatePrice');
    },

    _readPrices() {
      this.options.prices = {};
      for (const { dataset } of this.element.find('[data-price-type]')) {
        if (dataset.priceType) this.options.prices[dataset.priceType] = { amount: Number(dataset.priceAmount) };
      }
    },

    setMarkup(html) {
      if (html === this.markup) return;
      this.markup = html;
      this.element.html(html);
      this._readPrices();
      this.element.trigger('updatePrice');
    },

    /** Replaces the amounts to which extensions add. */
    setDefault(prices) {
      this.options.prices = utils.deepClone(prices);
      this.element.trigger('updatePrice');
    },

    onUpdatePrice(_event, additions) {
      return this.updatePrice(additions);
    },

    /** Each key replaces what was last added under it. */
    updatePrice(additions) {
      const added = Object.values(Object.assign(this.cache.additionalPriceObject, additions));
      this.cache.displayPrices = {};
      for (const [type, { amount }] of Object.entries(this.options.prices)) {
        const total = added.reduce((sum, addition) => sum + Number(addition?.[type]?.amount ?? 0), Number(amount));
        this.cache.displayPrices[type] = { amount: Number(total.toFixed(8)) };
      }
      this.element.trigger('priceUpdated', this.cache.displayPrices).trigger('reloadPrice');
    },

    reloadPrice() {
      const format = this.options.priceConfig?.priceFormat;
      for (const wrapper of this.element.find('[data-price-type]')) {
        const amount = this.cache.displayPrices[wrapper.dataset.priceType]?.amount;
        if (amount === undefined || amount === Number(wrapper.dataset.priceAmount)) continue;
        wrapper.dataset.priceAmount = amount;
        $(wrapper).find('.price').first().text(utils.formatPrice(amount, format));
      }
    },
  });
  return $.mage.priceBox;
});
