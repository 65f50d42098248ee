/** Shows its element in a `<dialog>`, which keeps the focus inside and gives it back. Fires `modalopened` and `modalclosed`. */
define(['jquery', 'mage/translate', 'text!../../template/modal/modal.html', 'jquery-ui-modules/widget'], (
  $,
  $t,
  frame,
) => {
  $.widget('mage.modal', {
    options: {
      type: 'popup',
      title: '',
      subTitle: '',
      modalClass: '',
      modalVisibleClass: '_show',
      parentModalClass: '_has-modal',
      appendTo: 'body',
      trigger: '',
      focus: '[data-role=closeBtn]',
      autoOpen: false,
      clickableOverlay: true,
      closeText: $t('Close'),
      buttons: [{ text: $t('OK') }],
    },

    _create() {
      const { type, title, subTitle, modalClass, appendTo, closeText, trigger, buttons } = this.options;
      this.modal = $(frame.trim()).addClass(`modal-${type} ${modalClass}`).appendTo(appendTo);
      this.closeButton = this.modal.find('[data-role=closeBtn]').attr('aria-label', closeText);
      this.titles = this.modal.find('[data-role=title], [data-role=subTitle]');
      this.modal.find('.modal-footer').append(Object.values(buttons || {}).map((button) => this._button(button)));
      this.modal.find('[data-role=content]').append(this.element.prop('hidden', false).show());
      this.setTitle(title);
      this.setSubTitle(subTitle);

      this._on(this.closeButton, { click: '_dismiss' });
      this._on(this.modal, { cancel: '_onCancel', mousedown: '_onPress', close: '_onClose' });
      this._on({ openModal: 'openModal', closeModal: 'closeModal', toggleModal: 'toggleModal' });
      if (trigger) this._on(this.document, { [`click ${trigger}`]: '_onTrigger' });
      if (this.options.autoOpen) this.openModal();
    },

    _destroy() {
      this._close();
      this.element.hide().insertBefore(this.modal);
      this.modal.remove();
    },

    _button({ text, class: className, attr, click = this.closeModal }) {
      return $('<button>', { type: 'button', class: className, 'data-role': 'action' })
        .attr(attr ?? {})
        .append($('<span>', { text }))
        .on('click', (event) => void click.call(this, event));
    },

    _onTrigger(event) {
      event.preventDefault();
      this.toggleModal();
    },

    _onCancel(event) {
      if (event.target !== this.modal[0]) return;
      event.preventDefault();
      this._dismiss();
    },

    // The content covers the whole dialog, so a press on the dialog itself is one on its backdrop.
    _onPress({ target }) {
      if (target === this.modal[0] && this.options.clickableOverlay) this._dismiss();
    },

    // The browser may close a dialog without asking.
    _onClose() {
      if (this.options.isOpen && !this.modal[0].open) this.closeModal();
    },

    _dismiss() {
      (this.options.modalCloseBtnHandler ?? this.closeModal).call(this);
    },

    _close() {
      this.options.isOpen = false;
      this.modal.removeClass(this.options.modalVisibleClass)[0].close();
      $(document.body).toggleClass(this.options.parentModalClass, $('dialog[data-role=modal][open]').length > 0);
    },

    setTitle(title) {
      this.titles.first().text(title).prop('hidden', !title);
      this.modal.attr('aria-label', title || this.element.text().trim().slice(0, 100));
    },

    setSubTitle(subTitle) {
      this.titles.last().text(subTitle).prop('hidden', !subTitle);
    },

    toggleModal() {
      return this.options.isOpen ? this.closeModal() : this.openModal();
    },

    openModal() {
      if (this.options.isOpen) return this.element;
      this.options.isOpen = true;
      this.modal.addClass(this.options.modalVisibleClass)[0].showModal();
      this.modal.find(this.options.focus).first().trigger('focus');
      $(document.body).addClass(this.options.parentModalClass);
      this._trigger('opened');
      return this.element;
    },

    closeModal() {
      if (!this.options.isOpen) return this.element;
      this._close();
      this._trigger('closed');
      return this.element;
    },
  });
  return $.mage.modal;
});
