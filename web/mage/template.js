/** An Underscore template, from its text or the selector of an element that holds it. */
define(['underscore'], (_) => {
  function textOf(source) {
    try {
      const holder = document.querySelector(source);
      // Outside a <script>, the browser escapes the template's delimiters.
      return holder ? holder.innerHTML.replaceAll('&lt;%', '<%').replaceAll('%&gt;', '%>') : source;
    } catch {
      return source;
    }
  }

  return (source, data) => {
    const render = _.template(textOf(source));
    return data === undefined ? render : render(data);
  };
});
