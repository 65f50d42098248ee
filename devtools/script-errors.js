const STACK_FRAME = /^\s+at |@\S+:\d+/m;

/** A plain script is published as it is, so only the browser can tell that it does not parse. */
export function reportSyntaxErrors(onProblems) {
  addEventListener('error', async ({ error, filename, lineno: line, colno: column }) => {
    const path = /\/static\/([^?]+)/.exec(filename)?.[1];
    // One with a stack was thrown by running code, as by JSON.parse.
    if (!path || !(error instanceof SyntaxError) || STACK_FRAME.test(error.stack)) return;
    const query = new URLSearchParams({ path: decodeURI(path), line, column, message: error.message });
    const response = await fetch(new URL(`../script-error?${query}`, import.meta.url));
    onProblems(path, await response.json());
  });
}
