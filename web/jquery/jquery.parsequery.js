/** `$.parseQuery()`: the page's query parameters, or those of `{ query }`. */
define(['jquery'], ($) => {
  $.parseQuery = (source = {}) =>
    Object.fromEntries(new URLSearchParams(typeof source === 'string' ? source : (source.query ?? location.search)));
  return $.parseQuery;
});
