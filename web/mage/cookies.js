/** `$.mage.cookies`, and `$.cookie` over it. Options: `lifetime` in seconds, `expires`, `path`, `domain`, `samesite`. */
define(['jquery'], ($) => {
  const DAY = 86400;

  const cookies = {
    defaults: { path: '/', samesite: 'lax', secure: location.protocol === 'https:' },

    get(name) {
      const prefix = `${encodeURIComponent(name)}=`;
      const pair = document.cookie.split('; ').find((candidate) => candidate.startsWith(prefix));
      if (!pair) return null;
      try {
        return decodeURIComponent(pair.slice(prefix.length));
      } catch {
        return pair.slice(prefix.length);
      }
    },

    set(name, value, options) {
      const { expires, lifetime, path, domain, secure, samesite } = { ...cookies.defaults, ...options };
      const parts = [
        `${encodeURIComponent(name)}=${encodeURIComponent(value)}`,
        expires instanceof Date ? `expires=${expires.toUTCString()}` : lifetime > 0 && `max-age=${Math.ceil(lifetime)}`,
        path && `path=${path}`,
        domain && `domain=${domain}`,
        samesite && `samesite=${samesite}`,
        secure && 'secure',
      ];
      // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API is asynchronous, and needs HTTPS.
      document.cookie = parts.filter(Boolean).join('; ');
    },

    clear: (name, options) => cookies.set(name, '', { ...options, expires: new Date(0) }),
  };

  $.mage ??= {};
  $.mage.cookies = cookies;
  $.cookie = (name, value, options) => {
    if (value === undefined) return cookies.get(name) ?? undefined;
    if (value === null) return cookies.clear(name, options);
    cookies.set(name, value, { lifetime: options?.expires * DAY, ...options });
  };
  return cookies;
});
