import type { Rendering, TracedElement } from './page-trace';

/** Comments, elements whose content is not markup, tags, and entities. A comment inside one would change the page. */
const UNBROKEN =
  /<!--.*?(?:-->|$)|<(script|style|textarea|title|template|noscript|iframe)\b.*?(?:<\/\1\s*>|$)|<[a-z/!](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?|&#?\w+;/gis;

interface Region {
  readonly start: number;
  readonly end: number;
  readonly element: TracedElement;
  readonly inner: readonly Region[];
}

function forbiddenPlaces(html: string): Uint8Array {
  const places = new Uint8Array(html.length + 1);
  // With one more character, what is left open at the end covers the last place too.
  for (const { 0: text, index } of `${html} `.matchAll(UNBROKEN)) places.fill(1, index + 1, index + text.length);
  return places;
}

/** Where the output of each child stands between two places. If a template reworked one's, its children may remain. */
function findRegions(html: string, forbidden: Uint8Array, parent: Rendering, from: number, to: number): Region[] {
  const regions: Region[] = [];
  const text = html.slice(from, to);
  const find = (markup: string, after: number): number | undefined => {
    for (let index = text.indexOf(markup, after - from); index !== -1; index = text.indexOf(markup, index + 1)) {
      const [start, end] = [from + index, from + index + markup.length];
      if (forbidden[start] || forbidden[end]) continue;
      if (!regions.some((taken) => start < taken.end && end > taken.start)) return start;
    }
    return undefined;
  };
  const place = (rendering: Rendering): void => {
    const markup = rendering.markup.trim();
    if (!markup) return;
    const start = find(markup, regions.at(-1)?.end ?? from) ?? find(markup, from);
    if (start === undefined || !rendering.element) {
      rendering.children.forEach(place);
      return;
    }
    const end = start + markup.length;
    regions.push({
      start,
      end,
      element: rendering.element,
      inner: findRegions(html, forbidden, rendering, start, end),
    });
  };
  parent.children.forEach(place);
  return regions.sort((a, b) => a.start - b.start);
}

/**
 * The finished page with a pair of comments around what each element printed. They are put in afterwards, so no
 * template sees them, and a page renders exactly as it does in production.
 */
export function markRegions(html: string, document: Rendering, labelOf: (element: TracedElement) => string): string {
  const comment = (text: string): string => `<!--${text.replace(/[<>]/g, '')} -->`;
  const marked = (regions: readonly Region[], from: number, to: number): string => {
    let [output, position] = ['', from];
    for (const { start, end, element, inner } of regions) {
      const opening = comment(`vitrine:${element.id} ${labelOf(element)}`.trim());
      output += html.slice(position, start) + opening + marked(inner, start, end) + comment('/vitrine');
      position = end;
    }
    return output + html.slice(position, to);
  };
  return marked(findRegions(html, forbiddenPlaces(html), document, 0, html.length), 0, html.length);
}
