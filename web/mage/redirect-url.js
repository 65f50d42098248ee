/** Goes to `url` on `event`; without a `url`, to the element's value. */
define(['jquery', 'jquery-ui-modules/widget'], ($) => {
  $.widget('mage.redirectUrl', {
    options: { event: 'click', url: undefined },

    _create() {
      this._bind();
    },

    _bind() {
      this._on({ [this.options.event]: '_onEvent' });
    },

    _onEvent(event) {
      const url = this.options.url || this.element.val();
      if (!url) return;
      event.preventDefault();
      location.assign(url);
    },
  });
  return $.mage.redirectUrl;
});
