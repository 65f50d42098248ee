import { join } from 'node:path';
import { BASE_LAYER_MODULE } from '../layout-engine/collect-files';
import type { Fallback } from '../project/fallback';

/** What a file in a theme answers to. */
export interface ThemeFile {
  readonly kind: 'template' | 'static' | 'layout';
  readonly module?: string;
  /** Below `templates/`, `web/` or the module's folder. */
  readonly path: string;
  readonly id: string;
}

const THEME_PATH =
  /^(?:([A-Za-z\d]+_\w+)\/)?(?:templates\/(.+)|web\/(?!i18n\/)(.+)|((?:page_)?layout\/override\/.+\.xml))$/;
const LAYOUT_OVERRIDE = /^(\w+)\/override\/(?:base|theme\/([^/]+\/[^/]+))\/([^/]+)$/;

/** `themePath` is relative to the theme. Layout files outside `override/` add to the others and have no original. */
export function parseThemePath(themePath: string): ThemeFile | undefined {
  const [, module, template, asset, layout] = THEME_PATH.exec(themePath) ?? [];
  const path = template?.replace(/\.njk$/, '.phtml') ?? asset ?? layout;
  const kind = template ? 'template' : asset ? 'static' : 'layout';
  return path && !path.includes('\\') ? { kind, module, path, id: module ? `${module}::${path}` : path } : undefined;
}

function layoutCandidates({ project, theme }: Fallback, { module = '', path }: ThemeFile): string[] {
  const [, folder = '', ancestor, name = ''] = LAYOUT_OVERRIDE.exec(path) ?? [];
  const inside = (home: string | undefined, ...segments: string[]): string[] =>
    home ? [join(home, ...segments, folder, name)] : [];
  if (ancestor) return inside(project.findTheme(theme.area, ancestor)?.path, module);
  const baseLayer = module === BASE_LAYER_MODULE ? project.baseLayer.layout : undefined;
  return [...inside(project.allModules.get(module)?.path, 'view', theme.area), ...inside(baseLayer, theme.area)];
}

/** A script may replace one in the other language. */
function staticCandidates(fallback: Fallback, id: string): string[] {
  const candidates = fallback.staticCandidates(id, 'en_US');
  return /\.[jt]s$/.test(id)
    ? candidates.flatMap((file) => [`${file.slice(0, -2)}js`, `${file.slice(0, -2)}ts`])
    : candidates;
}

/** The file that the theme would use if it had none at `themePath`. */
export function originalOf(fallback: Fallback, themePath: string): string | undefined {
  const file = parseThemePath(themePath);
  if (!file) return undefined;
  const candidates = {
    template: () => fallback.templateCandidates(file.id),
    static: () => staticCandidates(fallback, file.id),
    layout: () => layoutCandidates(fallback, file),
  }[file.kind]();
  return fallback.firstExisting(
    candidates.filter((candidate) => !candidate.startsWith(join(fallback.theme.path, '/'))),
  );
}
