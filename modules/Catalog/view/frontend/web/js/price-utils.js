/** Writes money as the server does, given the `priceFormat` that it puts in a component's settings. */
define(['jquery'], ($) => {
  const DEFAULTS = { pattern: '%s', requiredPrecision: 2, decimalSymbol: '.', groupSymbol: ',', locale: 'en' };

  /** `showSign` true adds a plus to a positive amount, and false drops the minus of a negative one. */
  function formatPrice(amount, format, showSign) {
    const { pattern, requiredPrecision, decimalSymbol, groupSymbol, locale } = { ...DEFAULTS, ...format };
    const digits = { minimumFractionDigits: requiredPrecision, maximumFractionDigits: requiredPrecision };
    const symbols = { decimal: decimalSymbol, group: groupSymbol };
    // As text, and without the binary noise of a sum, so that a half rounds up.
    const exact = Math.abs(Number(amount) || 0).toFixed(8);
    const number = new Intl.NumberFormat(locale, digits)
      .formatToParts(exact)
      .map(({ type, value }) => symbols[type] ?? value);
    const sign = amount < 0 ? showSign !== false && '-' : showSign && '+';
    return (sign || '') + pattern.replace('%s', number.join(''));
  }

  return {
    formatPrice,
    formatPriceLocale: formatPrice,
    deepClone: (value) => JSON.parse(JSON.stringify(value)),
    /** The 3 of a field named `options[3]`. */
    findOptionId: (field) => /\[(\d+)\]/.exec($(field).attr('name'))?.[1],
  };
});
