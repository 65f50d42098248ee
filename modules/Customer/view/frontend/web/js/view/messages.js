/** Prints the `messages` section, as text. */
define(['../customer-data'], (customerData) => (_config, element) => {
  const template = element.querySelector('template');
  const section = customerData.get('messages');

  function render({ type, text }) {
    const message = template.content.firstElementChild.cloneNode(true);
    message.className += ` message-${type} ${type}`;
    message.dataset.uiId = `message-${type}`;
    message.querySelector('[data-role=text]').textContent = text;
    return message;
  }

  function show({ messages = [] }) {
    element.classList.toggle('messages', messages.length > 0);
    element.replaceChildren(...messages.map(render));
    if (messages.some(({ type }) => type === 'error')) element.scrollIntoView({ block: 'center' });
  }

  show(section());
  section.subscribe(show);
});
