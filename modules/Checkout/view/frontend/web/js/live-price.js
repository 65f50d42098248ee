/** Asks the server what one costs as the product form changes, so that the page shows just what the cart will charge. */
define(['jquery', 'priceBox'], ($) =>
  ({ url }, form) => {
    const PRICED = /^(qty|links|options|super_attribute|bundle_option|bundle_option_qty)(\[|$)/;
    const TYPING_MS = 200;
    const scope = $(form).closest('.product-info-main, body');
    let [asked, request, timer] = [];

    function query() {
      const fields = $(form)
        .serializeArray()
        .filter(({ name, value }) => PRICED.test(name) && value.trim());
      // What a shopper writes stays out of addresses and logs: only that there is a text counts.
      const isWritten = (name) =>
        name.startsWith('options') && $(form.elements[name]).is('textarea, input:not(:radio, :checkbox)');
      return $.param(fields.map(({ name, value }) => ({ name, value: isWritten(name) ? 1 : value })));
    }

    function show(html) {
      const fresh = $('<div>').html(html);
      for (const box of fresh.children('.price-box')) {
        const kind = [...box.classList].map((name) => `.${name}`).join('');
        const shown = scope.find(`${kind}[data-price-box="${box.dataset.priceBox}"]`);
        shown.priceBox().priceBox('setMarkup', box.innerHTML);
      }
      const basePrice = fresh.children('[data-role=base-price]');
      if (basePrice.length) scope.find('.product-info-price [data-role=base-price]').text(basePrice.text());
    }

    function refresh() {
      clearTimeout(timer);
      if (query() === asked) return;
      asked = query();
      request?.abort();
      const boxes = scope.find('[data-role=priceBox]');
      request = $.ajax({ url, data: asked, dataType: 'html', global: false }).done(show);
      // A price that could not be fetched stays dimmed, and the next change asks again.
      boxes.attr('aria-busy', true);
      request.done(() => boxes.removeAttr('aria-busy'));
      request.fail((_request, status) => {
        if (status !== 'abort') asked = undefined;
      });
    }

    scope.find('[data-role=priceBox]').attr('aria-live', 'polite');
    $(form).on('change', refresh);
    $(form).on('input', () => {
      clearTimeout(timer);
      timer = setTimeout(refresh, TYPING_MS);
    });

    // The shopper may have been quicker than this script, or the browser may have restored the form.
    const isTouched = (field) =>
      field.selectedOptions
        ? field.value !== (field.querySelector('[selected]')?.value ?? '')
        : field.checked !== field.defaultChecked || field.value !== (field.defaultValue ?? field.value);
    if ([...form.elements].some((field) => PRICED.test(field.name) && isTouched(field))) refresh();
    else asked = query();
  });
