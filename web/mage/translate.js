/** `$t(text)` and `$.mage.__(text)`: the translation from js-translation.json, or else the text. */
define(['jquery', 'text!js-translation.json'], ($, json) => {
  const phrases = new Map(Object.entries(JSON.parse(json)));
  const translate = (text) => phrases.get(text) ?? text;

  $.mage ??= {};
  $.mage.__ = translate;
  $.mage.translate = {
    translate,
    add(phrase, translation) {
      const pairs = typeof phrase === 'string' ? [[phrase, translation]] : Object.entries(phrase);
      for (const pair of pairs) phrases.set(...pair);
    },
  };
  return translate;
});
