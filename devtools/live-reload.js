import { reloadWithCache } from './script-cache.js';

/** After this long a page that began to leave has evidently stayed, as for a download. */
const LEAVING_MS = 3000;

/** A font that may only show if it is at hand at once would be lost to the page with the old sheet. */
function keepFonts({ cssRules }) {
  for (const rule of cssRules) if (rule instanceof CSSFontFaceRule) rule.style.setProperty('font-display', 'swap');
}

/** The old sheet stays until the new one is in force, and for good if that does not compile. */
function swapSheet(link, stamp) {
  const url = new URL(link.href);
  url.searchParams.set('changed', stamp);
  const fresh = Object.assign(link.cloneNode(), { href: url.href });
  return new Promise((done) => {
    fresh.onload = () => {
      done(link.remove());
      if (url.origin === location.origin) keepFonts(fresh.sheet);
    };
    fresh.onerror = () => done(fresh.remove());
    link.after(fresh);
  });
}

function swapSheets(stamp) {
  const links = document.querySelectorAll('link[rel~="stylesheet"][href*="/static/"]');
  return Promise.all([...links].map((link) => swapSheet(link, stamp)));
}

/** Keeps the page in step with the project's files. `onFailures` gets the reasons why static files do not build. */
export function followChanges({ since, version, canReload }, onFailures) {
  let feed;
  let swapping = Promise.resolve();
  let staysFrom = 0;
  let laterReload;

  // A reload would cancel a navigation under way, and would post a form again.
  function reload() {
    clearTimeout(laterReload);
    if (Date.now() < staysFrom) laterReload = setTimeout(reload, staysFrom - Date.now());
    else if (canReload) reloadWithCache();
  }

  function swapStyles({ data }) {
    since = Number(data);
    swapping = swapping.then(() => since === Number(data) && swapSheets(data));
  }

  // A browser gives a host six connections, so only tabs in view may hold one. The others catch up when shown.
  function connect() {
    feed?.close();
    if (document.hidden) return;
    feed = new EventSource(new URL(`../changes?since=${since}&version=${version}`, import.meta.url));
    feed.addEventListener('reload', reload);
    feed.addEventListener('styles', swapStyles);
    feed.addEventListener('failures', ({ data }) => onFailures(JSON.parse(data)));
  }

  addEventListener('beforeunload', () => {
    staysFrom = Date.now() + LEAVING_MS;
  });
  addEventListener('pagehide', () => feed?.close());
  addEventListener('pageshow', ({ persisted }) => persisted && connect());
  document.addEventListener('visibilitychange', connect);
  connect();
}
