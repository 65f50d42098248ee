/** The drop-downs of a configurable product. Its element is the product form. */
define(['jquery', 'mage/translate', './variants', './variant-view', 'jquery-ui-modules/widget'], (
  $,
  $t,
  variantsOf,
  viewOf,
) => {
  $.widget('mage.configurable', {
    options: { spConfig: {}, superSelector: '.super-attribute-select' },

    _create() {
      const { spConfig, superSelector } = this.options;
      this.variants = variantsOf(spConfig);
      this.view = viewOf(this.element, spConfig, this.variants);
      this.options.settings = this.element.find(superSelector);
      for (const select of this.options.settings) {
        select.attributeId = select.id.replace(/\D/g, '');
        select.config = spConfig.attributes[select.attributeId];
        this._fillSelect(select);
      }
      this._on(this.options.settings, { change: '_configure' });
      this._configureElement(this.options.settings[0]);
    },

    /** A template may leave the options to this. */
    _fillSelect(select) {
      if (select.options.length < 2)
        select.append(...select.config.options.map(({ id, label }) => new Option(label, id)));
    },

    _configure({ target }) {
      this._configureElement(target);
      this.view.showAddress(this.choice);
    },

    _configureElement(_select) {
      const selects = this.options.settings.toArray();
      const selection = Object.fromEntries(
        selects.filter(({ value }) => value).map((it) => [it.attributeId, it.value]),
      );
      this.choice = this.variants.choose(selection);
      this.simpleProduct = this.choice.id;
      for (const select of selects) this._markOptions(select, selection);
      this.view.showStock(this.choice);
      this._reloadPrice();
      this._changeProductImage();
    },

    _markOptions(select, selection) {
      for (const { id, label } of select.config.options) {
        const option = select.querySelector(`[value="${id}"]`);
        const isAvailable = this.variants.isAvailable(selection, select.attributeId, id);
        if (option) option.text = isAvailable ? (option.dataset.label ?? label) : `${label} (${$t('not available')})`;
      }
    },

    _reloadPrice() {
      this.view.showPrice(this.choice);
    },

    _changeProductImage() {
      this.view.showPictures(this.choice);
    },
  });
  return $.mage.configurable;
});
