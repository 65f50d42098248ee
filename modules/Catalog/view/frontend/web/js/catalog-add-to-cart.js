/**
 * Posts a product's form without leaving the page. Fires `ajax:addToCart` on the document; a listener that shows the
 * result itself, as the mini-cart does, prevents the event's default.
 */
define(['jquery', 'mage/translate', 'Magento_Customer/js/customer-data', 'jquery-ui-modules/widget'], (
  $,
  $t,
  customerData,
) => {
  $.widget('mage.catalogAddToCart', {
    options: {
      bindSubmit: true,
      addToCartButtonSelector: '.action.tocart',
      addToCartButtonDisabledClass: 'disabled',
      messagesSelector: '[data-role=form-messages]',
    },

    _create() {
      if (this.options.bindSubmit) this._bindSubmit();
    },

    _bindSubmit() {
      this._on({
        submit(event) {
          event.preventDefault();
          this.submitForm(this.element);
        },
      });
    },

    submitForm(form) {
      this.ajaxSubmit(form);
    },

    ajaxSubmit(form) {
      if (this.isSending) return;
      this.isSending = true;
      this.disableAddToCartButton(form);
      form.find(this.options.messagesSelector).empty();
      const details = { sku: form.attr('data-product-sku'), productIds: [form.find('[name=product]').val()], form };
      $.ajax({ url: form.attr('action'), method: 'POST', data: form.serialize(), dataType: 'json' })
        .done((response) => this._onAdded({ ...details, response }))
        .fail(({ responseJSON }) => this._onRefused({ ...details, response: responseJSON }))
        .always(() => {
          this.isSending = false;
          this.enableAddToCartButton(form);
        });
    },

    _onAdded(details) {
      const { backUrl, messages = [] } = details.response;
      const event = $.Event('ajax:addToCart');
      $(document).trigger(event, details);
      if (backUrl) location.assign(backUrl);
      else customerData.set('messages', { messages: event.isDefaultPrevented() ? [] : messages });
    },

    _onRefused(details) {
      const text = $t('The cart could not be reached. Please try again.');
      const messages = details.response?.messages ?? [{ type: 'error', text }];
      const place = details.form.find(this.options.messagesSelector);
      if (place.length) place.append(messages.map(({ type, text }) => $('<div>', { class: `message ${type}`, text })));
      else customerData.set('messages', { messages });
      $(document).trigger('ajax:addToCart:error', details);
    },

    // Not the attribute `disabled`, which would take the keyboard's focus away.
    disableAddToCartButton(form) {
      this._markBusy(form, true);
    },

    enableAddToCartButton(form) {
      this._markBusy(form, false);
    },

    _markBusy(form, isBusy) {
      $(form)
        .find(this.options.addToCartButtonSelector)
        .toggleClass(this.options.addToCartButtonDisabledClass, isBusy)
        .attr('aria-disabled', isBusy || null);
    },
  });
  return $.mage.catalogAddToCart;
});
