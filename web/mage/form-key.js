/**
 * A cached page cannot hold the visitor's form key, so it is made here and added to whatever is posted to the shop.
 * The server asks for it only when the browser does not say where a post came from.
 */
define(['jquery', 'mage/cookies'], ($, cookies) => {
  const NAME = 'form_key';

  function formKey() {
    let key = cookies.get(NAME);
    if (!key) {
      key = Array.from(crypto.getRandomValues(new Uint32Array(4)), (part) => part.toString(36)).join('');
      cookies.set(NAME, key);
    }
    return key;
  }

  const isOwn = (url) => new URL(url ?? '', document.baseURI).origin === location.origin;
  const fill = () => $(`input[name=${NAME}]`).val(formKey());

  // Attributes, as a field named "action" or "method" hides the form's property.
  document.addEventListener(
    'formdata',
    ({ target: form, formData }) => {
      const isPost = form.getAttribute('method')?.toLowerCase() === 'post';
      const targets = [form, ...form.querySelectorAll('[formaction]')];
      const staysHere = targets.every((node) => isOwn(node.getAttribute('formaction') ?? node.getAttribute('action')));
      if (isPost && staysHere) formData.set(NAME, formKey());
    },
    true,
  );

  $.ajaxPrefilter((request) => {
    const { crossDomain, type, data = '', contentType } = request;
    if (crossDomain || /^(get|head)$/i.test(type)) return;
    if (data instanceof FormData) data.set(NAME, formKey());
    else if (typeof data === 'string' && /urlencoded/.test(contentType) && !/^[[{]|(^|&)form_key=[^&]/.test(data)) {
      request.data = [data.replace(/(^|&)form_key=/, ''), `${NAME}=${formKey()}`].filter(Boolean).join('&');
    }
  });

  $(document).on('contentUpdated', fill);
  fill();
  return formKey;
});
