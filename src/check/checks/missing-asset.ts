import { posix } from 'node:path';
import { didYouMeanAt } from '../../diagnostics/suggest';
import { positionsIn } from '../../formats/positions';
import { headInstructions } from '../../layout-engine/read-head';
import { listAssets } from '../../static-deploy/plan/assets';
import { StaticPackage } from '../../static-deploy/plan/static-package';
import type { Literal } from '../../view/nunjucks/outline';
import { type Check, Rule, unlessUnused } from '../rule';
import type { ThemeScope } from '../theme-scope';

const MISSING = new Rule(
  'static/missing',
  'error',
  'A `<head>` or a template names a static file that is not published, in that letter case.',
);

const publishedPath = (id: string): string =>
  posix.normalize(id.replace('::', '/').replace(/[?#].*/, '')).replace(/^\/+/, '');

function isPublished(id: string, { project, theme, assets, staticPackage }: ThemeScope): boolean {
  const path = publishedPath(id);
  if (assets.has(path) || !posix.extname(path)) return true;
  const isPublishedIn = (locale: string): boolean => listAssets(new StaticPackage(project, theme, locale)).has(path);
  return [...staticPackage.localesWithOwnFiles()].some(isPublishedIn);
}

function suggestion(id: string, { assets, theme }: ThemeScope): string {
  if (/^(https?:)?\/\//.test(id)) return 'For an address, add src_type="url".';
  if (/\.(s[ac]ss|less|ts)$/.test(id)) return 'Name the file that it compiles to, which ends in .css or .js.';
  const ids = [...assets.values()].flatMap((asset): [string, string][] =>
    'source' in asset ? [[asset.path.replace(/^([A-Za-z\d]+_\w+)\//, '$1::'), asset.source.file]] : [],
  );
  return (
    didYouMeanAt(id, new Map(ids)) ??
    `To see the places tried: vitrine theme:resolve static ${id} --theme THEME --area ${theme.area}`
  );
}

function idsInTemplate(file: string, { sources }: ThemeScope): Literal[] {
  if (file.endsWith('.njk')) return sources.outline(file)?.argumentsOf('staticUrl') ?? [];
  const php = sources.text(file);
  const positionAt = positionsIn(php, file);
  const calls = [...php.matchAll(/getViewFileUrl\(\s*['"]([\w:./-]+)['"]\s*[,)]/g)];
  return calls.map(({ 1: text = '', index }) => ({ text, source: positionAt(index) }));
}

export const missingAsset: Check = {
  rules: [MISSING],
  *run(scope) {
    const { layouts, templates } = scope;
    const finding = ({ text, source }: Literal) =>
      MISSING.at(source, `There is no static file "${text}".`, suggestion(text, scope));
    for (const { name, attributes, source } of headInstructions(layouts.roots)) {
      const { src, src_type: type } = attributes;
      if (!src || type || name === 'remove' || isPublished(src, scope)) continue;
      const isOnAPage = layouts.pages.some(({ plan }) => plan.head.assets.some((asset) => asset.src === src));
      const isRemoved = headInstructions(layouts.roots).some(
        (other) => other.name === 'remove' && other.attributes.src === src,
      );
      if (isOnAPage || !isRemoved)
        yield unlessUnused(finding({ text: src, source }), isOnAPage || layouts.refusals.length > 0);
    }
    for (const { file } of templates) {
      for (const id of idsInTemplate(file, scope).filter(({ text }) => !isPublished(text, scope))) {
        // Whether PHP ever comes to that line cannot be told.
        yield file.endsWith('.njk') ? finding(id) : { ...finding(id), severity: 'warning' };
      }
    }
  },
};
