/** Warns before changes are left behind, clears "use default" once a value is typed, and adds rows without a reload. */
define([], () => (_config, form) => {
  let hasChanges = form.hasAttribute('data-is-unsaved');

  // The server takes a changed value beside a box that stayed ticked for an edit made without scripts.
  function restore(field) {
    for (const option of field.querySelectorAll('option')) option.selected = option.defaultSelected;
    for (const control of field.querySelectorAll('input, textarea')) {
      control.value = control.defaultValue;
      control.checked = control.defaultChecked;
    }
  }

  // A long list opens at what is ticked.
  for (const list of form.querySelectorAll('.choices:has(:checked)'))
    list.scrollTop = list.querySelector(':checked').offsetTop - list.offsetTop - list.clientHeight / 2;

  form.addEventListener('input', ({ target }) => {
    hasChanges = true;
    const inherit = target.closest('.field')?.querySelector('[name=inherit]');
    if (inherit && inherit !== target) inherit.checked = false;
    else if (inherit?.checked && inherit.defaultChecked) restore(inherit.closest('.field'));
  });
  form.addEventListener('click', (event) => {
    if (!event.target.matches('[data-role=add-row]')) return;
    event.preventDefault();
    const body = event.target.closest('fieldset').querySelector('tbody');
    const row = body.lastElementChild.cloneNode(true);
    for (const input of row.querySelectorAll('input')) {
      input.checked = false;
      input.value = input.type === 'checkbox' ? body.rows.length : '';
    }
    body.append(row);
    row.querySelector('input, select').focus();
  });
  form.addEventListener('submit', () => {
    hasChanges = false;
  });
  window.addEventListener('beforeunload', (event) => {
    if (hasChanges) event.preventDefault();
  });
});
