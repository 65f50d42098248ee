/** Shows a choice of `./variants` on the product page or the card that holds `element`. */
define(['jquery', 'mage/translate', 'priceBox'], ($, $t) => (element, config, variants) => {
  const card = $(element).closest('.product-item-info');
  const scope = card.length ? card : $(element).closest('.product-info-main, body');
  const gallery = $('[data-gallery-role=gallery-placeholder]');
  const priceBox = scope.find(`[data-price-box=product-id-${config.productId}]`);
  let shownPrice;

  function addressOf(href, { selection }) {
    const url = new URL(href);
    for (const { id, code } of Object.values(config.attributes)) {
      url.searchParams.delete(code);
      url.searchParams.delete(`super_attribute[${id}]`);
      if (selection[id]) url.searchParams.set(`super_attribute[${id}]`, selection[id]);
    }
    return url.href;
  }

  function stockText({ exists, isSalable }) {
    if (isSalable) return $t('In stock');
    return exists ? $t('Out of stock') : $t('Not available');
  }

  function showStockOnCard(choice) {
    const problem = choice.isSalable ? '' : stockText(choice);
    card.find('[data-role=variant-stock]').text(problem);
    // The card offers its button only while its form is valid.
    card.find('.swatch-option input')[0]?.setCustomValidity(problem);
  }

  function showStockOnPage(choice) {
    const { id = 0, isSalable, isComplete } = choice;
    const stock = scope.find('.product-info-stock-sku .stock').attr('role', 'status');
    stock.toggleClass('available', isSalable).toggleClass('unavailable', !isSalable);
    if (stock.text() !== stockText(choice)) stock.children().text(stockText(choice));
    scope.find('.product.attribute.sku .value').text(config.sku[id]);
    scope.find('#product-addtocart-button').prop('disabled', isComplete && !isSalable);
    scope.find('[data-role=form-messages]').empty();
    for (const list of scope.find('[data-role=tier-price-block][data-variant-id]'))
      list.hidden = isComplete && list.dataset.variantId !== id;
  }

  return {
    showStock: card.length ? showStockOnCard : showStockOnPage,

    /** Without `priceViews`, Magento_Checkout/js/live-price does this. */
    showPrice({ shownFor }) {
      const { priceViews, priceViewOf, priceFormat } = config;
      if (!priceViews) return;
      const position = priceViewOf[shownFor((id) => priceViewOf[id])];
      if (shownPrice === undefined) priceBox.priceBox({ priceConfig: { priceFormat } }).attr('aria-live', 'polite');
      if (position !== shownPrice) priceBox.priceBox('setMarkup', $(priceViews[position].trim()).html());
      shownPrice = position;
      for (const line of scope.find('[data-role=base-price][data-variants]')) {
        const texts = $(line).data('variants');
        line.textContent = texts[shownFor((id) => texts[id])] ?? '';
      }
    },

    showPictures({ shownFor }) {
      const pictures = variants.picturesOf(shownFor((id) => config.picturesOf[id][0]));
      const update = () => gallery.data('gallery').updateData(pictures);
      if (!pictures.length) return;
      const [{ img, srcset = null }] = pictures;
      if (card.length) card.find('.product-image-photo').attr({ srcset, src: img });
      else if (gallery.data('gallery')) update();
      else gallery.one('gallery:loaded', update);
    },

    showAddress(choice) {
      if (!card.length) return history.replaceState(history.state, '', addressOf(location.href, choice));
      for (const link of card.find('a.product-item-photo, a.product-item-link, a.options'))
        link.href = addressOf(link.href, choice);
    },
  };
});
