/** Shows its element until the visitor agrees, and remembers that in a cookie. */
define(['jquery', 'mage/cookies', 'jquery-ui-modules/widget'], ($, cookies) => {
  $.widget('mage.cookieNotices', {
    options: {
      cookieAllowButtonSelector: '#btn-cookie-allow',
      cookieName: 'user_allowed_save_cookie',
      cookieValue: 1,
      cookieLifetime: 31536000,
      noCookiesUrl: null,
    },

    _create() {
      const isAllowed = Boolean(cookies.get(this.options.cookieName));
      this.element.prop('hidden', isAllowed).toggle(!isAllowed);
      this._on($(this.options.cookieAllowButtonSelector), { click: '_allow' });
    },

    _allow() {
      const { cookieName, cookieValue, cookieLifetime, noCookiesUrl } = this.options;
      cookies.set(cookieName, JSON.stringify(cookieValue), { lifetime: cookieLifetime });
      if (cookies.get(cookieName)) {
        this.element.hide();
        $(document).trigger('user:allowed:save:cookie');
      } else if (noCookiesUrl) location.assign(noCookiesUrl);
    },
  });
  return $.mage.cookieNotices;
});
