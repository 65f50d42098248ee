/** Warns before changes are left behind, and clears "use default" once a value is typed. */
define([], () => (_config, form) => {
  let hasChanges = false;

  // The server takes a changed value beside a box that stayed ticked for an edit made without scripts.
  function restore(field) {
    for (const option of field.querySelectorAll('option')) option.selected = option.defaultSelected;
    for (const control of field.querySelectorAll('input, textarea')) {
      control.value = control.defaultValue;
      control.checked = control.defaultChecked;
    }
  }

  form.addEventListener('input', ({ target }) => {
    hasChanges = true;
    const inherit = target.closest('.field')?.querySelector('[name=inherit]');
    if (inherit && inherit !== target) inherit.checked = false;
    else if (inherit?.checked && inherit.defaultChecked) restore(inherit.closest('.field'));
  });
  form.addEventListener('submit', () => {
    hasChanges = false;
  });
  window.addEventListener('beforeunload', (event) => {
    if (hasChanges) event.preventDefault();
  });
});
