/** A title that shows and hides its content. `header`, `content` and `trigger` are selectors or elements. */
define(['jquery', 'jquery-ui-modules/widget'], ($) => {
  const NATIVE = 'button, input, a[href], summary';

  $.widget('mage.collapsible', {
    options: {
      active: false,
      disabled: false,
      collapsible: true,
      header: '[data-role=title]',
      content: '[data-role=content]',
      trigger: '[data-role=trigger]',
      openedState: null,
      closedState: null,
      disabledState: null,
      ajaxContent: false,
      ajaxUrlElement: '[data-ajax=true]',
      loadingClass: null,
    },

    _create() {
      const { header, content, trigger, active } = this.options;
      const part = (wanted, within, fallback) => {
        const found = typeof wanted === 'string' ? within.find(wanted).first() : $(wanted);
        return found.length ? found : fallback;
      };
      this.header = part(header, this.element, this.element);
      this.content = part(content, this.element, this.header.next());
      this.trigger = part(trigger, this.header, this.header);
      this.control = this.trigger.is(NATIVE) ? this.trigger : part(NATIVE, this.trigger, this.trigger);

      const id = this.content.attr('id') || `collapsible-${this.uuid}`;
      this.content.attr('id', id);
      this.control.attr('aria-controls', id);
      if (!this.control.is('button, summary')) this.control.attr({ role: 'button', tabindex: 0 });
      this._on(this.trigger, { click: '_eventHandler', keydown: '_keydown' });
      this._render(false);
      if (active || location.hash === `#${id}`) this._open();
      this._trigger('created');
    },

    _keydown(event) {
      if (['Enter', ' '].includes(event.key) && !$(event.target).is('button, input')) this._eventHandler(event);
    },

    _eventHandler(event) {
      event.preventDefault();
      if (!this.options.active) this.activate();
      else if (this.options.collapsible) this.deactivate();
    },

    activate() {
      if (!this.options.disabled) this._open();
    },

    deactivate() {
      if (!this.options.disabled) this._close();
    },

    forceActivate() {
      this.activate();
    },

    forceDeactivate() {
      this._close();
    },

    disable() {
      this._close();
      this.options.disabled = true;
      this._render(false);
    },

    enable() {
      this.options.disabled = false;
      this._render(this.options.active);
    },

    _open() {
      this.element.trigger('beforeOpen');
      this._render(true);
      if (this.options.ajaxContent) this._loadContent();
      this.element.trigger('dimensionsChanged', { opened: true });
    },

    _close() {
      this._render(false);
      this.element.trigger('dimensionsChanged', { opened: false });
    },

    _render(isOpen) {
      const { openedState, closedState, disabledState, disabled } = this.options;
      this.options.active = isOpen;
      this.element.toggleClass(openedState ?? '', isOpen).toggleClass(closedState ?? '', !isOpen);
      this.element.toggleClass(disabledState ?? '', Boolean(disabled));
      this.control.attr({ 'aria-expanded': isOpen, 'aria-disabled': disabled ? true : null });
      this.content.prop('hidden', !isOpen).toggle(isOpen);
    },

    _loadContent() {
      const url = this.element.find(this.options.ajaxUrlElement).attr('href');
      if (!url || this.request) return;
      this.element.addClass(this.options.loadingClass);
      this.request = $.get(url)
        .done((html) => this.content.html(html).trigger('contentUpdated'))
        .fail(() => delete this.request)
        .always(() => this.element.removeClass(this.options.loadingClass));
    },
  });
  return $.mage.collapsible;
});
