import { isFlagSet } from '../../project/scope-config';
import { renderStandalone } from '../../view/standalone';
import { markRegions } from './mark-regions';
import type { PageTrace, TracedElement } from './page-trace';
import { placeOf } from './places';

export const showsHints = ({ page }: PageTrace): boolean =>
  page.design.theme.area === 'frontend' && isFlagSet(page.request.store.config('dev/debug/template_hints_storefront'));

/** The page with comments that tell its elements apart. With template hints, those of blocks name the template. */
export function withRegions(html: string, trace: PageTrace): string {
  const hintOf = ({ name, templates }: TracedElement): string => {
    const [file] = templates.keys();
    return file ? `${name}: ${placeOf(file, trace.page.app.project.root).file}` : '';
  };
  return markRegions(html, trace.document, showsHints(trace) ? hintOf : () => '');
}

/** The tools' script goes first, so that it has removed the comments and itself before a page's own scripts run. */
export function withToolsScript(html: string, src: string, page: object): string {
  const script = renderStandalone('developer-tools', { src, page }).trim();
  const head = /<head(\s[^>]*)?>(\s*<meta charset[^>]*>)?/i.exec(html);
  const place = head ? head.index + head[0].length : html.length;
  return html.slice(0, place) + script + html.slice(place);
}
