/** A panel that `triggerTarget` opens, and that Escape or a click elsewhere closes. */
define(['jquery', 'jquery-ui-modules/widget'], ($) => {
  $.widget('mage.dropdownDialog', {
    options: {
      triggerTarget: null,
      triggerEvent: 'click',
      triggerClass: null,
      parentClass: null,
      bodyClass: null,
      appendTo: null,
      dialogClass: null,
      defaultDialogClass: 'mage-dropdown-dialog',
      dialogContentClass: null,
      autoOpen: false,
      closeOnClickOutside: true,
      closeOnEscape: true,
      closeOnMouseLeave: true,
      timeout: 500,
    },

    _create() {
      const { triggerTarget, triggerEvent, appendTo, dialogClass, defaultDialogClass, dialogContentClass } =
        this.options;
      this.triggers = $(triggerTarget);
      this.uiDialog = $('<div>').addClass(defaultDialogClass).addClass(dialogClass).insertBefore(this.element);
      this.uiDialog.append(this.element.addClass(dialogContentClass).prop('hidden', false).show());
      if (appendTo) this.uiDialog.appendTo($(appendTo).first());

      this._on(this.triggers, { [triggerEvent]: '_toggle' });
      this._on(this.document, { click: '_clickAnywhere', keydown: '_keydown' });
      this._on(this.uiDialog, { mouseleave: '_mouseLeave', mouseenter: () => clearTimeout(this.timer) });
      this._render(false);
      if (this.options.autoOpen) this.open();
    },

    _toggle(event) {
      event.preventDefault();
      if (this.opened) this.close();
      else this.open();
    },

    _clickAnywhere({ originalEvent, target }) {
      const path = originalEvent?.composedPath() ?? $(target).parents().addBack();
      if (this.options.closeOnClickOutside && !this.uiDialog.add(this.triggers).is(path)) this.close();
    },

    _keydown({ key }) {
      if (key !== 'Escape' || !this.opened || !this.options.closeOnEscape) return;
      this.close();
      this.triggers.first().trigger('focus');
    },

    _mouseLeave() {
      if (this.options.closeOnMouseLeave) this.timer = this._delay('close', Number(this.options.timeout));
    },

    _render(isOpen) {
      const { triggerClass, parentClass, bodyClass } = this.options;
      clearTimeout(this.timer);
      this.opened = isOpen;
      this.triggers.attr('aria-expanded', isOpen).toggleClass(triggerClass ?? '', isOpen);
      this.uiDialog.toggle(isOpen);
      this.uiDialog.parent().toggleClass(parentClass ?? '', isOpen);
      $(document.body).toggleClass(bodyClass ?? '', isOpen);
    },

    isOpen() {
      return this.opened;
    },

    open() {
      if (this.opened) return;
      this._render(true);
      this._trigger('open');
    },

    close() {
      if (!this.opened) return;
      this._render(false);
      this._trigger('close');
    },
  });
  return $.mage.dropdownDialog;
});
