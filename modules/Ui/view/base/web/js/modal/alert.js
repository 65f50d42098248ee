/** Says something. `actions.always` runs when it is closed. */
define(['jquery', 'mage/translate', './confirm'], ($, $t) => {
  $.widget('mage.alert', $.mage.confirm, {
    options: {
      title: $t('Attention'),
      buttons: [$.mage.confirm.prototype.options.buttons.at(-1)],
    },
  });
  return (config) => $('<div>').html(config.content).alert(config);
});
