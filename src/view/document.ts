import { DiagnosticError } from '../diagnostics/diagnostic';
import type { HeadAsset, Plan } from '../layout-engine/plan';
import { Html } from './html';
import { Page, type PageSetup } from './page';
import { PageLayout } from './page-layout';

export interface RenderedPage {
  readonly html: string;
  /** Whether the layout allows sharing, and every block rendered. */
  readonly isCacheable: boolean;
  /** Milliseconds by phase. */
  readonly timings: { readonly load: number; readonly render: number };
}

interface AssetTag {
  readonly tag: 'script' | 'link';
  readonly attributes: Readonly<Record<string, string | undefined>>;
}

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

function renderRoot(page: Page, plan: Plan, layout: PageLayout): string {
  const content = new Html(plan.output.map((container) => layout.renderElement(container.name).markup).join(''));
  const [requireJs, headCritical, headAdditional] = ['require.js', 'head.critical', 'head.additional'].map((name) =>
    layout.renderElement(name),
  );
  const variables = { ...documentVariables(page, plan), content, requireJs, headCritical, headAdditional };
  return page.renderTemplate('root.phtml', undefined, variables).markup;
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
  const html = only ? layout.renderElement(only).markup : renderRoot(page, plan, layout);
  const timings = { load: loaded - started, render: performance.now() - loaded };
  return { html, isCacheable: page.isCacheable && page.failures.length === 0, timings };
}
