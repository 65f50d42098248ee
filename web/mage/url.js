/** Addresses below the store's base URL. */
define(() => {
  let baseUrl = window.BASE_URL;

  return {
    setBaseUrl(url) {
      baseUrl = url;
    },

    build(path) {
      if (/^(https?:)?\/\//.test(path)) return path;
      // What the server's url() gave already has the store's folder.
      const { origin, pathname } = new URL(baseUrl, location.href);
      return path.startsWith(pathname) ? origin + path : baseUrl + path.replace(/^\//, '');
    },
  };
});
