/** Fetches a card's variants when a shopper first reaches for its swatches, so that a list carries none of them. */
define(['jquery', 'mage/url', 'Magento_Swatches/js/swatch-renderer'], ($, url) => (_config, element) => {
  const swatches = $(element);
  const EVENTS = 'pointerenter focusin change';

  function start() {
    swatches.off(EVENTS, start);
    const address = url.build(`swatches/ajax/card/id/${element.dataset.productId}/`);
    $.ajax({ url: address, dataType: 'html', global: false })
      .done((html) => swatches.SwatchRenderer({ ...JSON.parse($(html.trim()).text()), enableControlLabel: false }))
      .fail(() => swatches.on(EVENTS, start));
  }

  const isTouched = [...element.querySelectorAll('input')].some((input) => input.checked !== input.defaultChecked);
  if (isTouched) start();
  else swatches.on(EVENTS, start);
});
