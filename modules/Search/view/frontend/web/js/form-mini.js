/** Fetches the script for suggestions when its field is first used. */
define(['require'], (require) => (config, input) => {
  const start = () => require(['Magento_Search/js/suggestions'], (suggestions) => suggestions(config, input));
  if (document.activeElement === input) start();
  else input.addEventListener('focus', start, { once: true });
});
