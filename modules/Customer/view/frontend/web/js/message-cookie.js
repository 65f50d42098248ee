/** The messages that the server left in their cookie. A page that is being left passes them on to the next. */
define(['mage/cookies'], (cookies) => {
  const NAME = 'mage-messages';
  /** Messages that showed for less than this went unread. */
  const GLIMPSE_MS = 700;
  /** After this long a page that began to leave has evidently stayed, as for a download. */
  const LEAVING_MS = 5000;
  let staysFrom = 0;
  let unread;

  addEventListener('beforeunload', () => {
    staysFrom = Date.now() + LEAVING_MS;
    if (unread) cookies.set(NAME, unread, { lifetime: 60 });
  });
  // The back button may restore the page.
  addEventListener('pageshow', () => {
    staysFrom = 0;
    unread = undefined;
  });

  function noteGlimpse(json) {
    unread = json;
    setTimeout(() => {
      if (unread === json) unread = undefined;
    }, GLIMPSE_MS);
  }

  return (followsRequest) => {
    const json = cookies.get(NAME);
    if (json === null || Date.now() < staysFrom) return [];
    cookies.clear(NAME);
    try {
      const messages = JSON.parse(json).filter((message) => typeof message?.text === 'string');
      if (followsRequest) noteGlimpse(json);
      return messages;
    } catch {
      return [];
    }
  };
});
