/** The messages that the server left in their cookie. */
define(['mage/cookies'], (cookies) => {
  const NAME = 'mage-messages';
  const GLIMPSE_MS = 700;

  /** A script that goes to another page right after its request would take the messages away unread. */
  function passOnIfLeaving(json) {
    const putBack = () => cookies.set(NAME, json, { lifetime: 60 });
    addEventListener('beforeunload', putBack);
    setTimeout(() => removeEventListener('beforeunload', putBack), GLIMPSE_MS);
  }

  return (followsRequest) => {
    const json = cookies.get(NAME);
    if (json === null) return [];
    cookies.clear(NAME);
    try {
      const messages = JSON.parse(json).filter((message) => typeof message?.text === 'string');
      if (followsRequest) passOnIfLeaving(json);
      return messages;
    } catch {
      return [];
    }
  };
});
