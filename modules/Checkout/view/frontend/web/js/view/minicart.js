/** The cart's counter and drawer, from the section `cart`. Opens when something is added, and changes quantities. */
define([
  'jquery',
  'uiComponent',
  'mage/translate',
  'mage/url',
  'Magento_Customer/js/customer-data',
  '../minicart-drawer',
  '../stepper',
], ($, Component, $t, url, customerData, makeDrawer) =>
  Component.extend({
    defaults: { cart: {}, messages: [], wasOpened: false, isLoading: false },

    initialize() {
      this._super();
      this.shoppingCartUrl = url.build('checkout/cart/');
      this.checkoutUrl = url.build('checkout/');
      /** The quantities that are typed but not yet answered, by line. */
      this.pending = new Map();
      this.queue = Promise.resolve();
      const section = customerData.get('cart');
      this.update(section());
      section.subscribe((cart) => this.update(cart));
      this.drawer = $('[data-block=minicart] [data-role=dropdownDialog]');
      if (this.drawer.length) this.initDrawer();
      return this;
    },

    initObservable() {
      return this._super().observe('cart messages wasOpened isLoading');
    },

    initDrawer() {
      makeDrawer(this.drawer);
      this.drawer.on('dropdowndialogopen', () => {
        this.wasOpened(true);
        // Prices and stock may have changed since the section was stored.
        if (!this.messages().length && this.getCartItems().length) customerData.reload(['cart']);
      });
      this.drawer.on('dropdowndialogclose', () => void this.messages([]));
      $(document).on('ajax:addToCart', (event, { response } = {}) => {
        if (response?.backUrl) return;
        event.preventDefault();
        customerData.reload(['cart']).always(() => {
          this.messages(response?.messages ?? []);
          this.drawer.dropdownDialog('open');
        });
      });
    },

    /** The rows are drawn afresh, so the focus is put back where it was. */
    update(cart) {
      const contentOf = ({ data_id: _time, data_stamp: _stamp, ...content }) => JSON.stringify(content);
      // A mere check must not wipe what the shopper is typing. After a change, even a refused one, it must.
      if (!this.isLoading() && contentOf(cart) === contentOf(this.cart())) return;
      const focused = document.activeElement;
      this.cart(cart);
      if (focused.isConnected) return;
      (document.getElementById(focused.id) ?? document.getElementById('btn-minicart-close'))?.focus();
    },

    getCartParam(name) {
      return this.cart()[name];
    },

    getCartItems() {
      return this.getCartParam('items') ?? [];
    },

    getCartLineItemsCount() {
      return this.getCartItems().length;
    },

    getCount() {
      const count = Math.ceil(this.getCartParam('summary_count') ?? 0);
      return count > 99 ? '99+' : count;
    },

    getQuantityField({ item_id: id, product_name: name, qty_field: field }) {
      const value = this.pending.get(id) ?? field.value;
      return { ...field, value, id: `cart-item-${id}-qty`, 'aria-label': `${$t('Quantity')}: ${name}` };
    },

    closeMinicart() {
      this.drawer.dropdownDialog('close');
    },

    /** Of several quick changes to a line, only the last that is waiting is sent. */
    changeQuantity({ item_id: id }, { target: { value } }) {
      this.pending.set(id, value);
      this.enqueue(async () => {
        if (this.pending.get(id) !== value) return;
        await this.post('updatePost', { [`cart[${id}][qty]`]: value });
        if (this.pending.get(id) === value) this.pending.delete(id);
      });
    },

    removeItem({ item_id: id }) {
      this.enqueue(async () => {
        if (this.getCartItems().some((item) => item.item_id === id)) await this.post('delete', { id });
      });
    },

    /** One change at a time, in the shopper's order. */
    enqueue(change) {
      this.queue = this.queue.then(async () => {
        this.isLoading(true);
        await change();
        await new Promise((done) => customerData.reload(['cart']).always(done));
        this.isLoading(false);
      });
    },

    async post(action, data) {
      const address = url.build(`checkout/cart/${action}/`);
      const answer = await $.ajax({ url: address, method: 'POST', data, dataType: 'json', global: false }).catch(
        ({ responseJSON }) => responseJSON,
      );
      this.messages(
        answer?.messages ?? [{ type: 'error', text: $t('The cart could not be reached. Please try again.') }],
      );
    },
  }));
