/** `$.validator`: finds what is wrong with a field. */
define(['jquery', './rules'], ($, builtIn) => {
  const validator = {
    methods: {},
    messages: {},

    addMethod(name, method, message) {
      validator.methods[name] = method;
      validator.messages[name] = message ?? validator.messages[name];
    },

    format: (text, parameters) => text.replace(/\{(\d+)\}/g, (_, index) => [parameters].flat()[index]),

    /** The first message that applies, or nothing. `own` has the form's `rules` and `messages` for this field. */
    problemOf(field, own = {}) {
      const value = textOf(field);
      const context = { optional: () => !value.trim() };
      for (const [name, parameter] of Object.entries(rulesOf(field, own.rules))) {
        const method = validator.methods[name];
        if (parameter === false || !method || method.call(context, value, field, parameter)) continue;
        const message =
          own.messages?.[name] ?? field.getAttribute(`data-msg-${name}`) ?? validator.messages[name] ?? name;
        return typeof message === 'function'
          ? message.call(context, parameter, field)
          : validator.format(message, parameter);
      }
      return field.validationMessage || undefined;
    },
  };

  function textOf(field) {
    if (!/^(radio|checkbox)$/.test(field.type)) return [$(field).val() ?? ''].flat().join();
    const group = field.name ? [...document.getElementsByName(field.name)] : [field];
    return group.some((member) => member.checked && member.form === field.form) ? field.value || 'on' : '';
  }

  function declaredRules({ dataset: { validate = '{}' } }) {
    try {
      return JSON.parse(validate);
    } catch {
      // Templates commonly write it as a script would: {required:true, 'validate-email':true}.
      const quote = (token, double, single, bare) => (double ? token : JSON.stringify(single ?? bare));
      return JSON.parse(validate.replace(/("(?:[^"\\]|\\.)*")|'([^']*)'|([\w-]+)(?=\s*:)/g, quote));
    }
  }

  function rulesOf(field, own) {
    const classes = [...field.classList].filter((name) => name.includes('-') || name === 'required');
    return {
      ...(field.required && { required: true }),
      ...Object.fromEntries(classes.map((name) => [name, true])),
      ...declaredRules(field),
      ...(typeof own === 'string' ? { [own]: true } : own),
    };
  }

  for (const [name, rule] of Object.entries(builtIn)) validator.addMethod(name, ...rule);
  $.validator = validator;
  return validator;
});
