import { moduleFiles } from '../support/project.js';

const widgetMixin = (name, methods) => `define(['jquery'], ($) => (widget) => $.widget('mage.${name}', widget, {
  ${methods.map((method) => `${method}(...args) { log('${method}'); return this._super(...args); }`)}
}));`;

const MIXINS = {
  'Magento_Catalog/js/catalog-add-to-cart': widgetMixin('catalogAddToCart', ['submitForm', 'ajaxSubmit']),
  'Magento_Catalog/js/price-box': widgetMixin('priceBox', ['reloadPrice']),
  'Magento_ConfigurableProduct/js/configurable': widgetMixin('configurable', ['_configureElement', '_reloadPrice']),
  'Magento_Catalog/js/product/list/toolbar': `define(['jquery'], ($) => (widget) =>
    $.widget('mage.productListToolbarForm', widget, {
      changeUrl(...args) { sessionStorage.changed = args.slice(0, 2); this._super(...args); },
    }));`,
  'Magento_Checkout/js/view/minicart': `define(() => (Component) => Component.extend({
    update(cart) { this._super(cart); log('cart of ' + this.getCartParam('summary_count')); },
  }));`,
  // With ?rebuild it writes the groups itself, as tooltip extensions do.
  'Magento_Swatches/js/swatch-renderer': `define(['jquery'], ($) => (widget) => $.widget('mage.SwatchRenderer', widget, {
    _OnClick(option, self) { this._super(option, self); log([option.data('option-label'), self.options.jsonConfig.sku[self.getProduct()]].join()); },
    _UpdatePrice() { this._super(); log('_UpdatePrice'); },
    _RenderControls() {
      if (!('rebuild' in $.parseQuery())) return this._super();
      for (const axis of Object.values(this.options.jsonConfig.attributes)) {
        const group = $('<div class="rebuilt">').attr({ 'data-attribute-id': axis.id, 'data-attribute-code': axis.code });
        this.element.append(group.html(this._RenderSwatchOptions(axis) + this._RenderFormInput(axis)));
      }
      this._EventListener();
      this._Rewind(this.element);
      this._EmulateSelected(this._getSelectedAttributes());
    },
  }));`,
};
const mixins = Object.keys(MIXINS).map((id, index) => [id, { [`Acme_Shop/js/mixin-${index}`]: true }]);

/** Mixins that log their calls, and drop-downs in place of one product's swatches. */
export const EXTENSION = moduleFiles(
  'Acme_Shop',
  {
    'view/frontend/requirejs-config.js': `var config = ${JSON.stringify({ config: { mixins: Object.fromEntries(mixins) } })};`,
    ...Object.fromEntries(Object.values(MIXINS).map((text, index) => [`view/frontend/web/js/mixin-${index}.js`, text])),
    'view/frontend/layout/catalog_product_view_sku_plain-tea.xml': `<page><body>
      <referenceBlock name="product.info.options.configurable" remove="false"/>
      <referenceBlock name="product.info.options.swatches" remove="true"/>
    </body></page>`,
  },
  ['Magento_Swatches'],
);
