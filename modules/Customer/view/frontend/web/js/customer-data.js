/**
 * The visitor's private data on shared pages. The server stamps each section that changes in a cookie; a stored
 * section is fetched again when its stamp differs, or when it is too old.
 */
define(['jquery', 'ko', 'mage/cookies', './section-storage', './message-cookie', 'domReady!'], (
  $,
  ko,
  cookies,
  openStorage,
  takeMessages,
) => {
  const settings = JSON.parse(document.getElementById('customer-section-config')?.textContent ?? '{}');
  const { url, storageKey = 'mage-cache-storage', names = [], lifetime } = settings;
  const storage = openStorage(storageKey);
  const observables = new Map();
  /** The request last sent for each section, with the stamp that it was sent under. */
  const latest = new Map();
  const now = () => Math.floor(Date.now() / 1000);
  const expand = (sections) => ([sections].flat().includes('*') ? names : [sections].flat());

  function stamps() {
    try {
      return { ...JSON.parse(cookies.get('section_data_ids')) };
    } catch {
      return {};
    }
  }

  /** Nothing, if the visitor's cookies have gone since: then the data may be someone else's. */
  function stored(name) {
    const data = storage.read()[name];
    return data && (!data.data_stamp || stamps()[name]) ? data : {};
  }

  function isStale(name) {
    const [data, stamp] = [storage.read()[name], stamps()[name]];
    return data ? data.data_stamp !== stamp || data.data_id + lifetime <= now() : stamp !== undefined;
  }

  function save(name, data, stamp) {
    if (name !== 'messages') {
      data = { ...data, data_id: now(), data_stamp: stamp };
      storage.write({ [name]: data });
    }
    customerData.get(name)(data);
  }

  /** Takes in what other tabs have stored. */
  function showStored() {
    for (const [name, observable] of observables) {
      if (name !== 'messages' && JSON.stringify(observable()) !== JSON.stringify(stored(name)))
        observable(stored(name));
    }
  }

  function catchUp(followsRequest) {
    const messages = takeMessages(followsRequest);
    if (messages.length) save('messages', { messages });
    const isAsked = (name) => latest.has(name) && latest.get(name).stamp === stamps()[name];
    const stale = customerData.getExpiredSectionNames().filter((name) => !isAsked(name));
    return stale.length ? customerData.reload(stale) : $.when();
  }

  const customerData = {
    get(name) {
      if (!observables.has(name)) observables.set(name, ko.observable(stored(name)));
      return observables.get(name);
    },

    // Under the stamp that it had, so that a change on the server is still fetched.
    set: (name, data) => save(name, data, stored(name).data_stamp),

    /** Fetches these sections now, or all of them. Gives the jqXHR. */
    reload(sections = []) {
      const asked = expand(sections);
      const wanted = asked.length ? asked.filter((name) => names.includes(name)) : names;
      if (!wanted.length) return $.when({});
      const sent = stamps();
      const request = $.ajax({ url, data: { sections: wanted.join() }, dataType: 'json', global: false });
      for (const name of wanted) latest.set(name, { request, stamp: sent[name] });
      // A section that failed stays marked as asked, so that it is not fetched in a loop.
      return request.done((loaded) => {
        for (const [name, data] of Object.entries(loaded)) {
          if (latest.get(name)?.request !== request) continue;
          latest.delete(name);
          if (name !== 'messages' || data.messages.length) save(name, data, sent[name]);
        }
        $(document).trigger('customer-data-reload', [wanted]);
      });
    },

    /** Marks sections to be fetched again: after the next request, or on the next page. */
    invalidate(sections) {
      for (const name of expand(sections)) {
        latest.delete(name);
        if (name !== 'messages') storage.write({ [name]: { ...stored(name), data_id: 0 } });
      }
      $(document).trigger('customer-data-invalidate', [sections]);
    },

    getExpiredSectionNames: () => names.filter(isStale),

    /** Resolves once the sections that were stale as the page opened have arrived. */
    getInitCustomerData: () => ready.promise(),

    'Magento_Customer/js/customer-data': () => {},
  };

  const ready = $.Deferred();
  // A task later, so that this goes through the mixins.
  setTimeout(() => catchUp().always(() => ready.resolve()));

  $(document).on('ajaxComplete', () => catchUp(true));
  // This also notices the requests that jQuery did not send.
  new PerformanceObserver((list) => {
    if (list.getEntries().some(({ initiatorType }) => /fetch|xmlhttp/.test(initiatorType))) catchUp(true);
  }).observe({ type: 'resource' });
  // Also fired when the back button restores the page.
  document.addEventListener('visibilitychange', () => {
    if (document.hidden) return;
    showStored();
    catchUp();
  });
  addEventListener('storage', ({ key }) => key === storageKey && showStored());

  return customerData;
});
