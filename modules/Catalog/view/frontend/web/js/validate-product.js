/** Checks the product form, and then hands it to `catalogAddToCart`. */
define(['jquery', 'mage/validation', 'catalogAddToCart'], ($) => {
  $.widget('mage.productValidate', {
    options: { bindSubmit: false },

    _create() {
      const form = this.element.catalogAddToCart({ bindSubmit: this.options.bindSubmit });
      // A line that is being edited goes back to the cart page.
      const isEditing = form.is('[data-editing]');
      form.validation({ submitHandler: isEditing ? null : () => form.catalogAddToCart('submitForm', form) });
    },
  });
  return $.mage.productValidate;
});
