/** Warns before changes are left behind, and clears "use default" once a value is typed. */
define([], () => (_config, form) => {
  let hasChanges = false;

  form.addEventListener('input', ({ target }) => {
    hasChanges = true;
    const inherit = target.closest('.field')?.querySelector('[name=inherit]');
    if (inherit && inherit !== target) inherit.checked = false;
  });
  form.addEventListener('submit', () => {
    hasChanges = false;
  });
  window.addEventListener('beforeunload', (event) => {
    if (hasChanges) event.preventDefault();
  });
});
