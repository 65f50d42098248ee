/**
 * The methods of `SwatchRenderer` with which a mixin's own `_RenderControls` builds its markup. They hand it the
 * server's options, and its groups then replace the server's.
 */
define(['jquery'], ($) => ({
  _RenderSwatchOptions({ id }) {
    const options = this.element.find(`[data-attribute-id="${id}"]`).first().find('.swatch-option').clone();
    for (const input of options.find('input')) input.defaultChecked = input.checked;
    return $('<div>').append(options).html();
  },

  // Every axis is a group of radio buttons, which needs no drop-down and no hidden field.
  _RenderSwatchSelect: () => '',
  _RenderFormInput: () => '',

  _Rewind(controls) {
    controls.find('.swatch-option').removeClass('unavailable');
  },

  /** The option ids that are chosen, by attribute code. */
  _getSelectedAttributes() {
    const codeOf = (input) => input.closest('[data-attribute-code]').dataset.attributeCode;
    return Object.fromEntries([...this.element.find('input:checked')].map((input) => [codeOf(input), input.value]));
  },

  _DropReplacedControls() {
    for (const id of Object.keys(this.options.jsonConfig.attributes))
      this.element.find(`[data-attribute-id="${id}"]`).slice(0, -1).remove();
  },
}));
