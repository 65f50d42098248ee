/** Reads `data-mage-init` and `text/x-magento-init`, and takes them out of the page so that none is read twice. */
define(['jquery'], ($) => {
  const ATTRIBUTE = 'data-mage-init';

  function describe(element) {
    if (!element) return 'the page';
    const classes = [...(element.classList ?? [])].map((name) => `.${name}`).join('');
    return `<${element.localName}${element.id ? `#${element.id}` : classes}>`;
  }

  function report(problem, element, error) {
    console.error(`${problem} ${describe(element)}:`, error, element);
  }

  function asObject(value) {
    if (!$.isPlainObject(value)) throw new TypeError(`Expected an object, not ${JSON.stringify(value)}.`);
    return value;
  }

  function readScript(script, add) {
    const { parentElement, textContent } = script;
    script.remove();
    const attempt = (problem, action) => {
      try {
        action();
      } catch (error) {
        report(`${problem} in the x-magento-init script inside`, parentElement, error);
      }
    };
    attempt(`Bad JSON (${textContent.replace(/\s+/g, ' ').trim().slice(0, 80)})`, () => {
      for (const [selector, components] of Object.entries(asObject(JSON.parse(textContent)))) {
        attempt(`Bad entry "${selector}"`, () => {
          for (const element of selector === '*' ? [false] : $.find(selector)) add(element, asObject(components));
        });
      }
    });
  }

  /** Pairs of an element, or `false` for "*", and its configurations by component id. */
  function take() {
    const forPage = [];
    const byElement = new Map();
    const add = (element, components) => {
      if (element) byElement.set(element, $.extend(true, byElement.get(element) ?? {}, components));
      else forPage.push([false, components]);
    };
    for (const element of document.querySelectorAll(`[${ATTRIBUTE}]`)) {
      const json = element.getAttribute(ATTRIBUTE);
      element.removeAttribute(ATTRIBUTE);
      try {
        if (json.trim()) add(element, asObject(JSON.parse(json)));
      } catch (error) {
        report(`Bad JSON in the ${ATTRIBUTE} of`, element, error);
      }
    }
    for (const script of document.querySelectorAll('script[type="text/x-magento-init"]')) readScript(script, add);
    return [...byElement, ...forPage];
  }

  return { take, report };
});
