/** Adds to a grid what needs a script: selecting a whole page, counting the selection, and opening a row by a click. */
define([], () => (_config, grid) => {
  const boxes = [...grid.querySelectorAll('[type=checkbox][name=ids]')];
  const page = grid.querySelector('[data-role=select-page]');
  const count = grid.querySelector('[data-role=count]');
  const all = grid.querySelector('[name=all]');

  grid.addEventListener('click', ({ target }) => {
    if (target.closest('a, input, select, .col-check') || String(getSelection())) return;
    if (!grid.querySelector('[name=seen]')) target.closest('tr')?.querySelector('.row-name')?.click();
  });
  if (!page) return;

  page.hidden = false;
  grid.addEventListener('change', ({ target }) => {
    if (target === page || target === all) for (const box of boxes) box.checked = target.checked;
    const selected = boxes.filter((box) => box.checked).length;
    page.checked = selected === boxes.length;
    page.indeterminate = selected > 0 && !page.checked;
    if (all && !page.checked) all.checked = false;
    count.textContent = all?.checked ? '' : count.dataset.text.replace('%1', selected);
  });
});
