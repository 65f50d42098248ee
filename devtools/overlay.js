import { counted } from './markup.js';
import { recall, remember } from './memory.js';

/** Covers the page while it has errors. Dismissed, it stays away until there are others. */
export function errorOverlay(root, markup) {
  const dialog = root.querySelector('.overlay');
  let shown = '';
  dialog.addEventListener('close', () => shown && remember({ dismissed: shown }));

  return (errors) => {
    const key = errors.map(({ code, file, line, message }) => [code, file, line, message].join()).join();
    if (key === shown) return;
    shown = key;
    if (!errors.length) return dialog.close();
    dialog.querySelector('h2').textContent = counted(errors.length, 'error');
    dialog.querySelector('.problems').replaceChildren(...errors.map((error) => markup.problem(error)));
    if (recall().dismissed === key) return;
    remember({ dismissed: undefined });
    if (!dialog.open) dialog.showModal();
  };
}
