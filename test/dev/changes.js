// Every kind of change that a developer makes. The tests and bench/edit-loop.js share them.

export const MODULE = 'app/code/Acme/Loop';
export const THEME = 'app/design/frontend/Acme/shop';

const inContent = (xml) => `<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><body>
<referenceContainer name="content">${xml}</referenceContainer></body></page>`;

const textBlock = (name, text) =>
  inContent(`<block name="${name}" class="Magento\\Framework\\View\\Element\\Text">
<arguments><argument name="text" xsi:type="string">${text}</argument></arguments></block>`);

const themeXml = (parent) => `<theme><title>Acme</title><parent>${parent}</parent></theme>`;
const moduleXml = (name) => `<config><module name="${name}"/></config>`;
const settingsXml = (word) =>
  `<config><default><acme><loop><word>${word}</word><stored/></loop></acme></default></config>`;

const template = (word) => `<p id="loop">${word} {{ block.word }} {{ __('Phrase') }}
{{ config('acme/loop/word') }} {{ config('acme/loop/stored') }}
{% include 'Acme_Loop::extra.phtml' ignore missing %}</p>
<p data-mage-init='{"Acme_Loop/js/word": {}}'></p>`;

const blockCode = (word) => `import { Template } from 'vitrine';

export default class Word extends Template {
  readonly word: string = '${word}';
}`;

const script = (word) => `define(() => (config, element) => {\n  element.textContent = '${word}';\n});`;
const sass = (word) => `@use 'theme';\n\n#loop::after { content: '${word}'; }\n`;

/** A module and a theme that put a word from each kind of file on every page. */
export const LOOP_FILES = {
  [`${MODULE}/etc/module.xml`]: moduleXml('Acme_Loop'),
  [`${MODULE}/etc/config.xml`]: settingsXml('setting'),
  [`${MODULE}/Block/Word.ts`]: blockCode('code'),
  [`${MODULE}/i18n/en_US.csv`]: 'Phrase,translation\n',
  [`${MODULE}/view/frontend/layout/default.xml`]: inContent(
    '<block name="loop" class="Acme\\Loop\\Block\\Word" template="Acme_Loop::word.phtml" before="-"/>',
  ),
  [`${MODULE}/view/frontend/templates/word.njk`]: template('template'),
  [`${MODULE}/view/frontend/web/js/word.js`]: script('script'),
  [`${THEME}/theme.xml`]: themeXml('Vitrine/atelier'),
  [`${THEME}/Magento_Theme/layout/default.xml`]: textBlock('loop.text', 'layout'),
  [`${THEME}/web/css/source/_theme.scss`]: sass('style'),
};

/** Each makes `word` show on the page. `shop` can `write` files and `set` a setting. */
export const CHANGES = {
  layout: (shop, word) => shop.write({ [`${THEME}/Magento_Theme/layout/default.xml`]: textBlock('loop.text', word) }),
  template: (shop, word) => shop.write({ [`${MODULE}/view/frontend/templates/word.njk`]: template(word) }),
  style: (shop, word) => shop.write({ [`${THEME}/web/css/source/_theme.scss`]: sass(word) }),
  script: (shop, word) => shop.write({ [`${MODULE}/view/frontend/web/js/word.js`]: script(word) }),
  translation: (shop, word) => shop.write({ [`${MODULE}/i18n/en_US.csv`]: `Phrase,${word}\n` }),
  'configuration in a file': (shop, word) => shop.write({ [`${MODULE}/etc/config.xml`]: settingsXml(word) }),
  'configuration in the database': (shop, word) => shop.set('acme/loop/stored', word),
  'block code': (shop, word) => shop.write({ [`${MODULE}/Block/Word.ts`]: blockCode(word) }),
  'new file': (shop, word) => shop.write({ [`${THEME}/Acme_Loop/templates/extra.njk`]: word }),
  'new module': (shop, word) =>
    shop.write({
      [`app/code/Extra/${word}/etc/module.xml`]: moduleXml(`Extra_${word}`),
      [`app/code/Extra/${word}/view/frontend/layout/default.xml`]: textBlock(word, word),
    }),
  'new theme': (shop, word) =>
    shop.write({
      [`app/design/frontend/Extra/${word}/theme.xml`]: themeXml('Vitrine/atelier'),
      [`app/design/frontend/Extra/${word}/Magento_Theme/layout/default.xml`]: textBlock(word, word),
      [`${THEME}/theme.xml`]: themeXml(`Extra/${word}`),
    }),
};

/** Runs in the browser. */
export function pageShows(word) {
  const loop = document.getElementById('loop');
  return Boolean(loop) && (document.body.textContent + getComputedStyle(loop, '::after').content).includes(word);
}
