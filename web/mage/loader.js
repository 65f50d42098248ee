/** A mask over an element while it is busy. Each `processStart` needs its `processStop`. */
define(['jquery', 'mage/translate', 'jquery-ui-modules/widget'], ($, $t) => {
  $.widget('mage.loader', {
    options: { texts: { loaderText: $t('Please wait...') } },
    loaderStarted: 0,

    _create() {
      this._on({ processStart: 'show', processStop: 'hide' });
    },

    show(event) {
      event?.stopPropagation();
      this.spinner ??= $('<div>', { class: 'loading-mask', 'data-role': 'loader', role: 'status' }).append(
        $('<p>', { text: this.options.texts.loaderText }),
      );
      this.loaderStarted++;
      this.element.attr('aria-busy', true).append(this.spinner);
    },

    hide(event) {
      event?.stopPropagation();
      this.loaderStarted = Math.max(0, this.loaderStarted - 1);
      if (this.loaderStarted) return;
      this.element.removeAttr('aria-busy');
      this.spinner?.detach();
    },
  });

  // Requests with `showLoader` are watched on every page, which leaves this widget only its name.
  $.widget('mage.loaderAjax', {});

  return { loader: $.mage.loader, loaderAjax: $.mage.loaderAjax };
});
