/** Makes a search field a combobox. The focus stays in the field, and the arrow keys move among the suggestions. */
define([], () =>
  ({ url, destinationSelector, minSearchLength = 2, suggestionDelay = 150 }, input) => {
    const list = document.querySelector(destinationSelector);
    let active = -1;
    let timer;
    let request;

    function activate(index) {
      active = index;
      for (const [at, option] of [...list.children].entries()) option.ariaSelected = at === index;
      const option = list.children[index];
      if (option) input.setAttribute('aria-activedescendant', option.id);
      else input.removeAttribute('aria-activedescendant');
      option?.scrollIntoView({ block: 'nearest' });
    }

    function optionFor({ title, label, url: href, image }, index) {
      const option = Object.assign(document.createElement('a'), { href, id: `${list.id}-${index}`, tabIndex: -1 });
      option.setAttribute('role', 'option');
      if (label) option.className = 'all';
      if (image) option.append(Object.assign(new Image(), { src: image, alt: '' }));
      option.append(label ?? title);
      return option;
    }

    function show(suggestions) {
      list.replaceChildren(...suggestions.map(optionFor));
      list.hidden = !suggestions.length;
      input.setAttribute('aria-expanded', !list.hidden);
      activate(-1);
    }

    function cancel() {
      clearTimeout(timer);
      request?.abort();
    }

    function close() {
      cancel();
      show([]);
    }

    function suggest() {
      const q = input.value.trim();
      if (q.length < minSearchLength) return close();
      cancel();
      activate(-1);
      timer = setTimeout(async () => {
        request = new AbortController();
        try {
          const response = await fetch(`${url}?${new URLSearchParams({ q })}`, { signal: request.signal });
          show(response.ok ? await response.json() : []);
        } catch (error) {
          if (error.name !== 'AbortError') show([]);
        }
      }, suggestionDelay);
    }

    function onKey(event) {
      const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
      // One place more than there are options: the field itself.
      const places = list.children.length + 1;
      if (event.isComposing) return;
      if (step && list.hidden) suggest();
      else if (step) activate(((active + 1 + step + places) % places) - 1);
      else if (event.key === 'Enter' && active >= 0) list.children[active].click();
      else if (event.key === 'Escape' && !list.hidden) close();
      else return;
      event.preventDefault();
    }

    input.setAttribute('role', 'combobox');
    input.setAttribute('aria-autocomplete', 'list');
    input.setAttribute('aria-controls', list.id);
    input.addEventListener('input', suggest);
    input.addEventListener('keydown', onKey);
    input.addEventListener('blur', close);
    // A press beside the field would otherwise close the list before it becomes a click.
    input.form.addEventListener('mousedown', (event) => event.target !== input && event.preventDefault());
    show([]);
    if (document.activeElement === input && input.value !== input.defaultValue) suggest();
  });
