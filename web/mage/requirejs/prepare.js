// RequireJS installs itself only where it finds no loader, so the page's queueing stand-ins go first.
window.requirejs = undefined;
window.define = undefined;
window.require = { baseUrl: window.vitrine.staticUrl, waitSeconds: 0 };
