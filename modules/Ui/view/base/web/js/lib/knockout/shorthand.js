/** Rewrites the short forms of template files, `<p if="a" text="b">` and `<each args="c">`, as Knockout's own. */
define(() => {
  const RENAMED = { each: 'foreach', render: 'template', translate: 'i18n' };
  const TAGS = 'if ifnot with each render scope text translate component';
  const WRAPPING = { if: 'if', ifnot: 'ifnot', outereach: 'foreach' };
  const ATTRIBUTES = `css attr html with text click event submit enable disable options visible hasFocus textInput
    component optionsText optionsValue checkedValue each scope translate afterRender outerClick
    ko-value ko-style ko-checked ko-scope ko-focused`.split(/\s+/);

  function bindingOf(name, value) {
    const binding = RENAMED[name] ?? name.replace('ko-focused', 'hasFocus').replace('ko-', '');
    const isBareObject = /^\s*(?:[\w$-]+|'[^']*'|"[^"]*")\s*:/.test(value);
    const expression = value || (name === 'render' ? 'getTemplate()' : '$data');
    return `${binding}: ${isBareObject ? `{${value}}` : expression}`;
  }

  function wrap(element, binding) {
    element.before(new Comment(` ko ${binding} `));
    element.after(new Comment(' /ko '));
  }

  function take(element, name) {
    const value = element.getAttribute(name);
    element.removeAttribute(name);
    return value;
  }

  return (fragment) => {
    for (const element of fragment.querySelectorAll('*')) {
      for (const [name, binding] of Object.entries(WRAPPING)) {
        if (element.hasAttribute(name)) wrap(element, bindingOf(binding, take(element, name)));
      }
      if (element.hasAttribute('render')) {
        const binding = bindingOf('render', take(element, 'render'));
        element.replaceChildren(new Comment(` ko ${binding} `), new Comment(' /ko '));
      }
      // SVG has a <text> of its own, and HTML a translate="no".
      if (element instanceof HTMLElement && TAGS.split(' ').includes(element.localName)) {
        wrap(element, bindingOf(element.localName, element.getAttribute('args') ?? ''));
        element.replaceWith(...element.childNodes);
        continue;
      }
      const bindings = ATTRIBUTES.filter((name) => element.hasAttribute(name))
        .filter((name) => name !== 'translate' || !/^(yes|no)$/.test(element.getAttribute(name)))
        .map((name) => bindingOf(name, take(element, name)));
      if (bindings.length) element.dataset.bind = [element.dataset.bind, ...bindings].filter(Boolean).join(', ');
    }
  };
});
