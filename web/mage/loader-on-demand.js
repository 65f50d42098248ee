/** Gives the body its loader the first time that something asks for one, and passes on what was asked meanwhile. */
define(['jquery', 'require'], ($, require) => {
  const body = $(document.body);
  let waiting = 0;

  function onProcess({ type }) {
    if (body.data('mageLoader')) return;
    waiting = Math.max(0, waiting + (type === 'processStart' ? 1 : -1));
    require(['mage/loader'], ({ loader }) => {
      body.off('processStart processStop', onProcess);
      if (!body.data('mageLoader')) loader({}, body);
      for (; waiting; waiting--) body.trigger('processStart');
    });
  }

  body.on('processStart processStop', onProcess);
  $(document).on('ajaxSend', (_event, request, { showLoader, loaderContext = body }) => {
    if (!showLoader) return;
    $(loaderContext).trigger('processStart');
    request.always(() => $(loaderContext).trigger('processStop'));
  });
});
