/** A toggle that puts `activeClass` on itself and its parent. Escape or a click elsewhere takes it off. */
define(['jquery'], ($) => {
  function dropdown({ activeClass = 'active', parent: parentSelector, autoclose = true } = {}, element) {
    const toggle = $(element);
    const parent = parentSelector ? $(parentSelector) : toggle.parent();
    const setOpen = (isOpen) => toggle.attr('aria-expanded', isOpen).add(parent).toggleClass(activeClass, isOpen);

    if (!toggle.is('button')) toggle.attr({ role: 'button', tabindex: 0 });
    toggle.on('close.dropdown', () => setOpen(false));
    toggle.on('click keydown', (event) => {
      if (event.type === 'keydown' && !['Enter', ' '].includes(event.key)) return;
      event.preventDefault();
      setOpen(!toggle.hasClass(activeClass));
    });
    $(document).on('click keydown', ({ type, key, target }) => {
      if (type === 'click' ? autoclose && !$(target).closest(parent).length : key === 'Escape') setOpen(false);
    });
    setOpen(toggle.hasClass(activeClass));
  }

  $.fn.dropdown = function (options) {
    return this.each((_, element) => dropdown(options, element));
  };
  return dropdown;
});
