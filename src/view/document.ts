import { DiagnosticError } from '../diagnostics/diagnostic';
import type { HeadAsset, Plan } from '../layout-engine/plan';
import { packagePath } from '../project/package-path';
import { Html } from './html';
import { JoinedHtml } from './joined-html';
import { Page, type PageSetup } from './page';
import { PageLayout } from './page-layout';

export interface RenderedPage {
  readonly html: Html;
  /** Whether the layout allows sharing, and every block rendered. */
  readonly isCacheable: boolean;
  /** Milliseconds by phase. */
  readonly timings: { readonly load: number; readonly render: number };
}

interface AssetTag {
  readonly tag: 'script' | 'link';
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

const ROOT = 'root.phtml';
const BASE_ROOT_FILE = packagePath('templates', 'root.njk');
const CONTENT_MARK = new Html('<content>');
const FONT_TYPES = new Set(['eot', 'ttf', 'otf', 'woff', 'woff2']);

function assetTag(page: Page, { src, element, contentType, isRemote, isRoute, attributes }: HeadAsset): AssetTag {
  const remoteUrl = isRoute ? page.request.url(src) : src;
  const url = isRemote ? remoteUrl : page.staticUrl(src);
  if (contentType === 'js') {
    const integrity = isRemote ? undefined : page.staticIntegrity(src);
    return { tag: 'script', attributes: { src: url, integrity, crossorigin: integrity && 'anonymous', ...attributes } };
  }
  const stylesheet = { rel: 'stylesheet' };
  const font =
    element === 'font' || FONT_TYPES.has(contentType) ? { rel: 'preload', as: 'font', crossorigin: 'anonymous' } : {};
  return { tag: 'link', attributes: { ...(contentType === 'css' ? stylesheet : font), ...attributes, href: url } };
}

function documentVariables(page: Page, plan: Plan): Record<string, unknown> {
  const { store } = page.request;
  const { title, meta, links, bodyClasses } = page.config;
  const [prefix, suffix] = ['prefix', 'suffix'].map((part) => store.config(`design/head/title_${part}`));
  return {
    title: [prefix, title, suffix].filter(Boolean).join(' '),
    meta: [...meta].filter(([name, content]) => content && name !== 'charset'),
    links,
    assets: plan.head.assets.map((asset) => assetTag(page, asset)),
    htmlAttributes: new Map([['lang', store.locale.replace(/_.*/, '')], ...plan.attributes.html]),
    headAttributes: plan.attributes.head,
    bodyAttributes: new Map([...plan.attributes.body, ['class', [...bodyClasses].join(' ')]]),
  };
}

function renderRoot(page: Page, plan: Plan, layout: PageLayout): Html {
  const content = new JoinedHtml(plan.output.map((container) => layout.renderElement(container.name)));
  const [requireJs, headCritical, headAdditional] = ['require.js', 'head.critical', 'head.additional'].map((name) =>
    layout.renderElement(name),
  );
  const variables = { ...documentVariables(page, plan), content, requireJs, headCritical, headAdditional };
  if (page.design.templates.get(ROOT).file !== BASE_ROOT_FILE) return page.renderTemplate(ROOT, undefined, variables);
  // The base template only prints the content, and last, so the content can keep its parts.
  const frame = page.renderTemplate(ROOT, undefined, { ...variables, content: CONTENT_MARK }).markup;
  const at = frame.lastIndexOf(CONTENT_MARK.markup);
  return new JoinedHtml([frame.slice(0, at), content, frame.slice(at + CONTENT_MARK.length)]);
}

/** Loads and renders a whole page, or the one element that it is asked for. */
export async function renderDocument(setup: PageSetup): Promise<RenderedPage> {
  const { plan } = setup;
  const page = new Page(setup);
  const started = performance.now();
  const layout = await new PageLayout(page, plan).load();
  const loaded = performance.now();
  // A page without its data is not worth sending, and would be taken for an empty shop.
  const outage = page.failures.find(({ code }) => code === 'db/unavailable');
  if (outage) throw new DiagnosticError(outage);
  const { only } = setup.options;
  const html = only ? layout.renderElement(only) : renderRoot(page, plan, layout);
  const timings = { load: loaded - started, render: performance.now() - loaded };
  return { html, isCacheable: page.isCacheable && page.failures.length === 0, timings };
}
