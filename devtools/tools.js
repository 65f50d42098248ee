import { Markup } from './markup.js';
import { recall, remember } from './memory.js';
import { Outlines } from './outlines.js';
import { errorOverlay } from './overlay.js';
import { toolbar } from './toolbar.js';

const textOf = async (name) => (await fetch(new URL(name, import.meta.url))).text();

/** A closed shadow root beside the body: no selector, style or script of the page reaches in, and none leaks out. */
async function createRoot() {
  const [html, css] = await Promise.all(['tools.html', 'tools.css'].map(textOf));
  const root = document.createElement('vitrine-tools').attachShadow({ mode: 'closed' });
  root.adoptedStyleSheets = [await new CSSStyleSheet().replace(css)];
  root.innerHTML = html;
  document.documentElement.append(root.host);
  return root;
}

export async function openTools(page, regions) {
  const root = await createRoot();
  const markup = new Markup(root, page.editorUrl);
  const outlines = new Outlines(root.querySelector('.outlines'), markup);
  const showErrors = errorOverlay(root, markup);
  const showProblems =
    page.hasToolbar && window === top ? toolbar({ root, markup, regions, outlines }, page) : undefined;
  const hinted = regions.all.filter(({ hint }) => hint).toReversed();
  if (hinted.length)
    outlines.show(
      'hint',
      hinted.map((region) => ({ region, label: region.hint })),
    );

  const bySource = new Map();
  function setProblems(source, found) {
    bySource.set(source, found);
    // One fault may break the page and several of its files.
    const distinct = new Map([...bySource.values()].flat().map((problem) => [JSON.stringify(problem), problem]));
    const problems = [...distinct.values()];
    const errors = problems.filter(({ severity }) => severity === 'error');
    showErrors(errors);
    showProblems?.(problems);
    // Once mended, the same error is news again.
    if (source !== 'page' && !errors.length && recall().dismissed) remember({ dismissed: undefined });
  }
  setProblems('page', page.problems);
  return { setProblems };
}
