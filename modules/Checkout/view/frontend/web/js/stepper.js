/** The minus and plus beside any quantity field, now or later in the page. A number field's arrow keys do the same. */
define(['jquery'], ($) => {
  $(document).on('click', '.stepper [data-step]', ({ currentTarget: button }) => {
    const field = button.parentElement.querySelector('input');
    const [step, least] = [Number(field.step) || 1, Number(field.min || Number.MIN_VALUE)];
    const wanted = (Number(field.value.replace(',', '.')) || 0) + step * button.dataset.step;
    if (wanted < least) return;
    const text = String(Number(wanted.toFixed(4)));
    field.value = field.value.includes(',') ? text.replace('.', ',') : text;
    field.dispatchEvent(new Event('change', { bubbles: true }));
  });
  return () => {};
});
