/** A combobox in a dialog: Ctrl+K or ⌘K opens it, the arrows choose, and Enter goes there. */
define(['Vitrine_Launcher/js/find'], (find) => (_config, root) => {
  const items = JSON.parse(root.dataset.items);
  const [button, dialog, input, list, status, template] = [
    'button',
    'dialog',
    'input',
    'ul',
    '[role=status]',
    'template',
  ].map((selector) => root.querySelector(selector));
  let found = [];
  let chosen = 0;

  function choose(index) {
    chosen = index;
    for (const [place, option] of [...list.children].entries()) option.ariaSelected = String(place === index);
    const option = list.children[index];
    if (option) input.setAttribute('aria-activedescendant', option.id);
    else input.removeAttribute('aria-activedescendant');
    option?.scrollIntoView({ block: 'nearest' });
  }

  function open() {
    input.value = '';
    dialog.showModal();
    search();
  }

  function go(index) {
    if (!found[index]) return;
    dialog.close();
    window.location.assign(found[index].url);
  }

  function optionOf({ label, keyword = '' }, index) {
    const option = template.content.firstElementChild.cloneNode(true);
    option.id = `launcher-option-${index}`;
    option.querySelector('[data-role=label]').textContent = label;
    option.querySelector('[data-role=keyword]').textContent = keyword;
    option.addEventListener('click', () => go(index));
    option.addEventListener('pointermove', () => choose(index));
    return option;
  }

  function search() {
    found = find(items, input.value);
    list.replaceChildren(...found.map(optionOf));
    list.hidden = !found.length;
    input.ariaExpanded = String(found.length > 0);
    status.textContent = found.length ? status.dataset.found.replace('%1', found.length) : status.dataset.none;
    choose(0);
  }

  input.addEventListener('input', search);
  input.addEventListener('keydown', (event) => {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.isComposing || !(step || event.key === 'Enter')) return;
    event.preventDefault();
    if (step) choose((chosen + step + found.length) % found.length);
    else go(chosen);
  });
  document.addEventListener('keydown', (event) => {
    if (event.key?.toLowerCase() !== 'k' || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
    event.preventDefault();
    if (dialog.open) dialog.close();
    else open();
  });
  // The backdrop counts as the dialog itself.
  dialog.addEventListener('click', ({ target }) => target === dialog && dialog.close());
  button.addEventListener('click', open);
  if (navigator.userAgent.includes('Mac')) button.querySelector('kbd').textContent = '⌘ K';
  button.hidden = false;
});
