// A bundle holds each file as a function. It runs when RequireJS asks for that file, as the file itself would.
((context, page) => {
  const fetchScript = context.load;
  const tasks = [];
  const { port1, port2 } = new MessageChannel();

  // A task for each file keeps the page responsive, and a message has none of a timer's delay.
  port1.onmessage = () => tasks.shift()();
  context.nextTick = (task) => {
    tasks.push(task);
    port2.postMessage(0);
  };

  page.bundled = (url) => url.startsWith(page.staticUrl) && page.files[url.slice(page.staticUrl.length).split('?')[0]];

  context.load = (id, url) => {
    const file = page.bundled(url);
    if (typeof file !== 'function') return fetchScript(id, url);
    context.nextTick(() => {
      try {
        file.call(window);
      } finally {
        context.completeLoad(id);
      }
    });
  };
})(requirejs.s.contexts._, window.vitrine);
