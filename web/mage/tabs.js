/** Collapsibles of which one is open. Titles and contents may alternate, so they are announced as disclosures. */
define(['jquery', 'mage/collapsible'], ($) => {
  const STEPS = { ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 };

  $.widget('mage.tabs', {
    options: {
      active: 0,
      disabled: [],
      collapsible: false,
      openOnFocus: true,
      collapsibleElement: '[data-role=collapsible]',
      header: '[data-role=title]',
      content: '[data-role=content]',
    },

    _create() {
      const { collapsibleElement, header, content, active, disabled, ...shared } = this.options;
      const indexes = (value) => (typeof value === 'string' ? value.split(' ') : [value].flat()).map(String);
      const nested = this.element.find(content).find('*');
      const own = (selector) => this.element.find(selector).not(nested);
      this.collapsibles = own(collapsibleElement);
      [this.headers, this.contents] = [own(header), own(content)];

      const linked = this.contents.toArray().findIndex(({ id }) => id && location.hash === `#${id}`);
      this.collapsibles.each((index, element) => {
        $(element).collapsible({
          ...shared,
          header: this.headers.eq(index),
          content: this.contents.eq(index),
          active: linked < 0 && indexes(active).includes(String(index)),
          disabled: indexes(disabled).includes(String(index)),
        });
      });
      this._on(true, this.collapsibles, { beforeOpen: '_closeOthers', keydown: '_keydown' });
    },

    // A list of disabled tabs is not a disabled widget.
    _setOptionDisabled() {},

    _closeOthers({ target, currentTarget }) {
      if (target === currentTarget) this.collapsibles.not(target).collapsible('forceDeactivate');
    },

    _keydown(event) {
      const { key, target, currentTarget } = event;
      const controlOf = (element) => $(element).collapsible('instance').control;
      const usable = this.collapsibles.filter((_, element) => !$(element).collapsible('option', 'disabled'));
      const index = { Home: 0, End: -1 }[key] ?? (usable.index(currentTarget) + STEPS[key]) % usable.length;
      if (Number.isNaN(index) || !controlOf(currentTarget).is(target)) return;
      event.preventDefault();
      controlOf(usable.get(index)).trigger('focus');
      if (this.options.openOnFocus) usable.eq(index).collapsible('activate');
    },

    _call(method, index) {
      (index === undefined ? this.collapsibles : this.collapsibles.eq(index)).collapsible(method);
    },

    activate(index) {
      this._call('activate', index);
    },

    deactivate(index) {
      this._call('deactivate', index);
    },

    enable(index) {
      this._call('enable', index);
    },

    disable(index) {
      this._call('disable', index);
    },
  });
  return $.mage.tabs;
});
