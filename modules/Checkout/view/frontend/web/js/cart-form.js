/** Sends the cart's form once the shopper has stopped pressing a plus or a minus. Typing waits for Enter or the button. */
define(['jquery'], ($) => (_config, form) => {
  const PAUSE_MS = 700;
  let timer;
  $(form).on('click', '.stepper [data-step]', () => {
    clearTimeout(timer);
    timer = setTimeout(() => form.requestSubmit(), PAUSE_MS);
  });
  $(document).on('submit', () => clearTimeout(timer));
});
