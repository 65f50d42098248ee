const PRESSES = ['pointerdown', 'pointerup', 'mousedown', 'mouseup', 'click'];

/**
 * Lets the user choose a part of the page: by pointing and clicking, or with Tab and Enter. The page gets none of
 * those clicks. Returns the function that ends it.
 */
export function startPicking(host, regions, { onPoint, onChoose, onCancel }) {
  const listening = new AbortController();
  const regionOf = ({ target, clientX, clientY }) => regions.at(target, clientX, clientY);
  const onPage = (type, listener) =>
    addEventListener(type, (event) => event.target !== host && listener(event), {
      capture: true,
      signal: listening.signal,
    });
  const withhold = (event) => {
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  for (const type of ['pointermove', 'focusin']) onPage(type, (event) => onPoint(regionOf(event)));
  for (const type of PRESSES) {
    onPage(type, (event) => {
      withhold(event);
      if (type === 'click') onChoose(regionOf(event));
    });
  }
  onPage('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== 'Escape') return;
    withhold(event);
    if (event.key === 'Enter') onChoose(regionOf(event));
    else onCancel();
  });
  return () => listening.abort();
}
