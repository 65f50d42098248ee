/** Checks a form as it is submitted, and says beside each field what is wrong. */
define(['jquery', './validation/validator', 'jquery-ui-modules/widget'], ($, validator) => {
  const FIELDS = ':input:not(:button, :submit, :reset, :image, :disabled)';
  const notes = new WeakMap();
  let lastId = 0;

  function describeBy(field, id, isDescribed) {
    const others = (field.getAttribute('aria-describedby') ?? '').split(' ').filter((other) => other && other !== id);
    $(field).attr('aria-describedby', [...others, ...(isDescribed ? [id] : [])].join(' ') || null);
  }

  function show(field, problem, { errorClass = 'mage-error', errorElement = 'div', errorPlacement } = {}) {
    if (!problem && !notes.has(field)) return;
    const note = notes.get(field) ?? $(`<${errorElement}>`, { id: `field-error-${++lastId}`, class: errorClass });
    notes.set(field, note.text(problem ?? '').detach());
    $(field).toggleClass(errorClass, Boolean(problem)).attr('aria-invalid', Boolean(problem));
    describeBy(field, note.attr('id'), problem);
    if (!problem) return;
    if (errorPlacement) errorPlacement(note, $(field));
    else if ($(field).is(':radio, :checkbox')) $(field).closest('.control, .field, fieldset, form').append(note);
    else $(field).after(note);
  }

  function check(field, options = {}) {
    const problem = validator.problemOf(field, {
      rules: options.rules?.[field.name],
      messages: options.messages?.[field.name],
    });
    show(field, problem, options);
    return !problem;
  }

  $.widget('mage.validation', {
    options: { ignore: ':hidden', rules: {}, messages: {}, submitHandler: null },

    _create() {
      this.element.prop('noValidate', true);
      // While capturing, so that no other handler sends a form that is not valid.
      this.onSubmit = (event) => event.submitter?.formNoValidate || this._submit(event);
      this.element[0].addEventListener('submit', this.onSubmit, true);
      this._on({
        submit: (event) => event.originalEvent || this._submit(event),
        input: '_recheck',
        change: '_recheck',
      });
    },

    _destroy() {
      this.clearError();
      this.element[0].removeEventListener('submit', this.onSubmit, true);
    },

    _submit(event) {
      const { submitHandler } = this.options;
      if (!this.isValid()) {
        event.preventDefault();
        event.stopImmediatePropagation();
        this.element.trigger('invalid-form').find('[aria-invalid=true]').first().trigger('focus');
      } else if (submitHandler) {
        event.preventDefault();
        submitHandler(this.element[0], event);
      }
    },

    _recheck() {
      for (const field of this.element.find('[aria-invalid=true]')) check(field, this.options);
    },

    isValid() {
      const fields = this.element.find(FIELDS).not(this.options.ignore).toArray();
      // A group of choices is checked once.
      const isFirst = (field) => !field.name || fields.find(({ name }) => name === field.name) === field;
      const checked = fields.filter((field) => !$(field).is(':radio, :checkbox') || isFirst(field));
      return checked.filter((field) => !check(field, this.options)).length === 0;
    },

    clearError(...selectors) {
      for (const field of this.element.find(selectors.join() || FIELDS)) show(field, undefined, this.options);
    },
  });

  $.fn.valid = function () {
    if (this.is('form')) return this.validation().validation('isValid');
    const optionsOf = (field) => $(field.form).data('mageValidation')?.options;
    return this.toArray().filter((field) => !check(field, optionsOf(field))).length === 0;
  };
  validator.validateSingleElement = (field) => $(field).valid();
  return $.mage.validation;
});
