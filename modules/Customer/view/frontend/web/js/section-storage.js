/** One store's sections in localStorage, or in memory where the browser refuses that. */
define(() => (key) => {
  let memory = {};
  let isRefused = false;

  function read() {
    try {
      if (!isRefused) memory = { ...JSON.parse(localStorage.getItem(key)) };
    } catch {
      // Refused or damaged: what this page knows will do.
    }
    return memory;
  }

  /** Merges sections in. One that is `undefined` is removed. */
  function write(sections) {
    memory = { ...read(), ...sections };
    try {
      localStorage.setItem(key, JSON.stringify(memory));
    } catch {
      isRefused = true;
    }
  }

  return { read, write };
});
