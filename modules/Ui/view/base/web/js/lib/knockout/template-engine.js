/** Lets the `template` binding name a file: `Acme_Hello/card` is `Acme_Hello/template/card.html`. */
define(['ko', './shorthand'], (ko, expandShorthand) => {
  // Templates write <render/>, which to HTML is only an opening tag.
  const SELF_CLOSED = /<(?!br\b)([a-z][\w-]*)((?:"[^"]*"|'[^']*'|[^"'<>])*)\/>/gi;
  const engine = new ko.nativeTemplateEngine();
  const inPage = engine.makeTemplateSource;
  const sources = new Map();

  function fileOf(name) {
    if (name.endsWith('.html')) return name;
    return `${name.replace(/^ui\//, 'Magento_Ui/').replace('/', '/template/')}.html`;
  }

  function parse(html) {
    const template = document.createElement('template');
    template.innerHTML = html.replace(SELF_CLOSED, '<$1$2></$1>');
    expandShorthand(template.content);
    return document.importNode(template.content, true);
  }

  /** Empty until the file arrives. Knockout then renders again, as it does for any observable. */
  function sourceOf(name) {
    // Under `foreach`, Knockout needs a node to replace.
    const nodes = ko.observable(parse('<!-- loading -->'));
    window.require(
      [`text!${fileOf(name)}`],
      (html) => nodes(parse(html)),
      (error) => console.error(`The Knockout template "${name}" did not load:`, error),
    );
    return { nodes };
  }

  engine.makeTemplateSource = (name, ...rest) => {
    if (typeof name !== 'string' || !name.includes('/')) return inPage.call(engine, name, ...rest);
    if (!sources.has(name)) sources.set(name, ko.ignoreDependencies(sourceOf, null, [name]));
    return sources.get(name);
  };
  ko.setTemplateEngine(engine);
});
