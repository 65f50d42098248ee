/** Asks a question. `actions.confirm` or `actions.cancel` runs, and `actions.always` before it. */
define(['jquery', 'mage/translate', './modal'], ($, $t, modal) => {
  $.widget('mage.confirm', modal, {
    options: {
      modalClass: 'confirm',
      focus: '.action-accept',
      autoOpen: true,
      actions: {},
      buttons: [
        { text: $t('Cancel'), class: 'action-secondary action-dismiss' },
        {
          text: $t('OK'),
          class: 'action primary action-primary action-accept',
          click(event) {
            this.closeModal(event, true);
          },
        },
      ],
    },

    closeModal(event, isConfirmed) {
      if (!this.options.isOpen) return this.element;
      const { always, confirm, cancel } = this.options.actions;
      this._super();
      this.element.remove();
      always?.(event);
      (isConfirmed ? confirm : cancel)?.(event);
      return this.element;
    },
  });
  return (config) => $('<div>').html(config.content).confirm(config);
});
