/** Shows the mini-cart's `dropdownDialog` as a modal `<dialog>`, which holds the focus and gives it back. */
define(['jquery', 'mage/dropdown'], ($) => (drawer) => {
  const [dialog] = drawer;
  const close = () => drawer.dropdownDialog('close');
  const link = $('[data-block=minicart] .showcart').attr('aria-haspopup', 'dialog');

  drawer.dropdownDialog({
    triggerTarget: link,
    bodyClass: '_has-modal',
    closeOnClickOutside: false,
    closeOnEscape: false,
    closeOnMouseLeave: false,
  });
  // The widget has unhidden it, which for a dialog is the browser's job.
  drawer.css('display', '');
  drawer.on({
    dropdowndialogopen: () => dialog.showModal(),
    dropdowndialogclose: () => dialog.close(),
    // The browser reports a closing later, when the drawer may be open again.
    close: () => dialog.open || close(),
    // The content covers the whole dialog, so a press on the dialog itself is one on its backdrop.
    click: ({ target }) => void ($(target).is(drawer.add('#btn-minicart-close')) && close()),
  });
});
