/** The bindings that Magento adds to Knockout's own. */
define(['jquery', 'ko', 'uiRegistry', 'mage/translate', 'mage/apply/main', 'mage/apply/declarations'], (
  $,
  ko,
  registry,
  $t,
  components,
  { report },
) => {
  const { bindingHandlers, virtualElements } = ko;

  Object.assign(bindingHandlers, {
    /** Binds the content to a component, or to the one of that name as soon as it exists. */
    scope: {
      init(element, value, _bindings, _model, context) {
        const bind = (component) => {
          try {
            ko.applyBindingsToDescendants(context.createChildContext(component).extend({ $t }), element);
          } catch (error) {
            report(
              `Knockout cannot bind "${component.name}" to`,
              element.localName ? element : element.parentNode,
              error,
            );
          }
        };
        const scope = ko.unwrap(value());
        if (typeof scope === 'string') registry.get(scope, bind);
        else if (scope) bind(scope);
        return { controlsDescendantBindings: true };
      },
    },

    i18n: {
      init: bindingHandlers.text.init,
      update: (element, value) => bindingHandlers.text.update(element, () => $t(ko.unwrap(value()))),
    },

    afterRender: {
      init(element, value, _bindings, model) {
        value()?.call(model, element, model);
      },
    },

    mageInit: {
      init(element, value) {
        for (const [id, config] of Object.entries(value())) components.applyFor(element, config, id);
      },
    },

    outerClick: {
      init(element, value, _bindings, model) {
        const onClick = (event) => {
          if (!event.originalEvent?.composedPath().includes(element)) value().call(model);
        };
        $(document).on('click', onClick);
        ko.utils.domNodeDisposal.addDisposeCallback(element, () => $(document).off('click', onClick));
      },
    },
  });
  Object.assign(virtualElements.allowedBindings, { scope: true, i18n: true });
});
