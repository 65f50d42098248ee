/** Offers the regions of the chosen country. Without scripts, the server does so when the form comes back. */
define(() => (regionsByCountry, element) => {
  const country = element.querySelector('[data-role=country] select');
  const field = element.querySelector('[data-role=region]');
  const select = field.querySelector('select');
  const offeredFor = element.querySelector('[data-role=region-country]');

  function update() {
    if (offeredFor.value === country.value) return;
    const regions = regionsByCountry[country.value] ?? [];
    select.replaceChildren(select.options[0], ...regions.map(({ code, name }) => new Option(name, code)));
    select.value = '';
    field.hidden = !regions.length;
    offeredFor.value = country.value;
  }

  update();
  country.addEventListener('change', update);
});
