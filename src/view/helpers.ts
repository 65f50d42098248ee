import { Images } from '../app/images/images';
import { fillPlaceholders } from '../app/translations';
import type { UrlParams } from '../app/url';
import { escapeHtml, Html, markupOf } from './html';
import type { Page } from './page';
import { pageScripts } from './page-scripts';

const holdsMarkup = (value: unknown): boolean =>
  value instanceof Html || (value?.constructor === Object && Object.values(value as object).some(holdsMarkup));

/** The functions and values that every template can use. */
export function templateHelpers(page: Page): Map<string, unknown> {
  const { request } = page;
  const { store, dictionary } = request;

  // A translation is always text. Markup gets in only through a placeholder.
  const translate = (phrase: unknown, ...args: unknown[]): Html | string => {
    const text = dictionary.get(String(phrase ?? '')) ?? String(phrase ?? '');
    if (args.some(holdsMarkup)) return new Html(fillPlaceholders(escapeHtml(text), args, markupOf));
    return fillPlaceholders(text, args, (value) => String(value ?? ''));
  };

  return new Map<string, unknown>([
    ['__', translate],
    ['store', store],
    ['config', (path: string) => store.config(path)],
    ['url', (route?: string, params?: UrlParams) => request.url(route, params)],
    ['mediaUrl', (path: string) => store.mediaUrl(path)],
    ['imageSize', (id: string) => page.objects.get(Images).size(store, id)],
    ['staticUrl', (id: string) => page.staticUrl(id)],
    ['pageScripts', () => pageScripts(page)],
    ['formKey', () => page.formKey],
  ]);
}
