/** JSON requests relative to the store's base URL. Each gives a jqXHR. */
define(['jquery', 'mage/url'], ($, urls) => {
  const send = (type, url, data, global = true, contentType = 'application/json', headers = {}) =>
    $.ajax({ url: urls.build(url), type, data, global, contentType, headers });

  return {
    get: (url, ...options) => send('GET', url, undefined, ...options),
    post: (url, data, ...options) => send('POST', url, data, ...options),
    put: (url, data, ...options) => send('PUT', url, data, ...options),
    delete: (url, ...options) => send('DELETE', url, undefined, ...options),
  };
});
