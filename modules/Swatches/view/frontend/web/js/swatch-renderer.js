/** Follows the swatches of a product page or a card. They are radio buttons that the server has rendered. */
define([
  'jquery',
  'mage/translate',
  'Magento_ConfigurableProduct/js/variants',
  'Magento_ConfigurableProduct/js/variant-view',
  './swatch-markup',
  'jquery/jquery.parsequery',
  'jquery-ui-modules/widget',
], ($, $t, variantsOf, viewOf, markup) => {
  $.widget('mage.SwatchRenderer', {
    ...markup,

    options: {
      jsonConfig: {},
      jsonSwatchConfig: {},
      onlySwatches: false,
      enableControlLabel: true,
      classes: {
        attributeClass: 'swatch-attribute',
        attributeLabelClass: 'swatch-attribute-label',
        attributeSelectedOptionLabelClass: 'swatch-attribute-selected-option',
        attributeOptionsWrapper: 'swatch-attribute-options',
        optionClass: 'swatch-option',
        moreButton: 'swatch-more',
      },
    },

    _create() {
      const { jsonConfig } = this.options;
      this.inProductList = this.element.closest('.product-item-info').length > 0;
      this.productForm = $(this.element.find('input').prop('form'));
      this.variants = variantsOf(jsonConfig);
      this.view = viewOf(this.element, jsonConfig, this.variants);
    },

    _init() {
      this._RenderControls();
      this._DropReplacedControls();
      this._Refresh();
      if (this.inProductList) this.view.showAddress(this.choice);
      this.element.trigger('swatch.initialized');
    },

    _RenderControls() {
      this._EventListener();
      this._EmulateSelected($.parseQuery());
    },

    _EventListener() {
      this._off(this.element, 'change');
      this._on({ change: ({ target }) => this._OnClick($(target).closest('.swatch-option'), this) });
    },

    /** Takes option ids by attribute code or id, and those of the address's fragment, as in `#93=50`. */
    _EmulateSelected(wanted) {
      if (this.inProductList) return;
      const given = { ...$.parseQuery(location.hash.slice(1)), ...wanted };
      for (const { id, code } of Object.values(this.options.jsonConfig.attributes)) {
        const inputs = this.element.find(`[data-attribute-id="${id}"]`).last().find('input');
        const input = inputs.toArray().find(({ value }) => value === String(given[code] ?? given[id]));
        if (input && !input.checked) $(input).prop('checked', true).trigger('change');
      }
    },

    _OnClick(option, _widget) {
      option.find('input').prop('checked', true);
      this._Refresh();
      this.view.showAddress(this.choice);
    },

    _Refresh() {
      this._Rebuild();
      this.view.showStock(this.choice);
      this._UpdatePrice();
      this._loadMedia();
    },

    /** Reads the selection, and marks the options that cannot be bought with it. They can still be picked. */
    _Rebuild() {
      const axisOf = (node) => node.closest('[data-attribute-id]').dataset.attributeId;
      const checked = this.element.find('input:checked').toArray();
      const selection = Object.fromEntries(checked.map((input) => [axisOf(input), input.value]));
      this.choice = this.variants.choose(selection);
      for (const group of this.element.find('[data-attribute-id]'))
        $(group).attr('data-option-selected', selection[axisOf(group)] ?? null);
      for (const option of this.element.find('.swatch-option')) {
        const [axis, { optionId }] = [axisOf(option), option.dataset];
        const isAvailable = this.variants.isAvailable(selection, axis, optionId);
        $(option)
          .toggleClass('selected', selection[axis] === optionId)
          .toggleClass('unavailable', !isAvailable);
        $(option)
          .find('.swatch-state')
          .text(isAvailable ? '' : `(${$t('not available')})`);
      }
    },

    _UpdatePrice() {
      this.view.showPrice(this.choice);
    },

    _loadMedia() {
      this.view.showPictures(this.choice);
    },

    /** The ids of the variants that fit the selection. */
    _CalcProducts() {
      return this.choice.candidates;
    },

    /** The chosen variant's id, once every axis has a value. */
    getProduct() {
      return this.choice.id;
    },

    getProductId() {
      return this.getProduct();
    },
  });
  return $.mage.SwatchRenderer;
});
