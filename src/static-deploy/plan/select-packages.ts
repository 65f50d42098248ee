import { fail } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import type { Theme } from '../../project/components';
import type { Project } from '../../project/project';
import { checkLocale, projectLocales } from './locales';
import { StaticPackage } from './static-package';

/** An empty `only` means all. Magento's words `all` and `none` are understood. */
export interface Choice {
  readonly only: readonly string[];
  readonly except: readonly string[];
}

export interface Selection {
  readonly areas: Choice;
  readonly themes: Choice;
  readonly locales: Choice;
  /** Also deploy the ancestors of the themes named. */
  readonly parents: boolean;
}

function choose<T>({ only, except }: Choice, all: () => readonly T[], find: (name: string) => readonly T[]): T[] {
  const named = only.filter((name) => name !== 'all').flatMap(find);
  const excluded = new Set(except.filter((name) => name !== 'none').flatMap(find));
  const chosen = !only.length || only.includes('all') ? [...all(), ...named] : named;
  return [...new Set(chosen)].filter((item) => !excluded.has(item));
}

function refuse(kind: 'area' | 'theme', name: string, known: readonly string[]): never {
  const remedy = didYouMean(name, known) ?? `Known ${kind}s: ${known.join(', ') || 'none'}.`;
  return fail(`static/unknown-${kind}`, `There is no ${kind} "${name}".`, undefined, remedy);
}

export const areasOf = (project: Project): string[] => [
  ...new Set(['frontend', 'adminhtml', ...project.themes.map(({ area }) => area)]),
];

function selectThemes(project: Project, selection: Selection): Theme[] {
  const allAreas = areasOf(project);
  const findArea = (name: string): string[] => (allAreas.includes(name) ? [name] : refuse('area', name, allAreas));
  const areas = choose(selection.areas, () => allAreas, findArea);
  const codes = project.themes.map(({ code }) => code);
  const findThemes = (name: string): Theme[] => {
    const found = allAreas.flatMap((area) => project.findTheme(area, name) ?? []);
    return found.length ? found : refuse('theme', name, codes);
  };
  const named = choose(selection.themes, () => project.themes, findThemes).filter(({ area }) => areas.includes(area));
  const withParents = selection.parents ? named.flatMap((theme) => project.themeChain(theme)) : named;
  return choose({ only: [], except: selection.themes.except }, () => withParents, findThemes);
}

export function selectPackages(project: Project, selection: Selection): StaticPackage[] {
  const themes = selectThemes(project, selection);
  const locales = choose(
    selection.locales,
    () => projectLocales(project).map(checkLocale),
    (name) => [checkLocale(name)],
  );
  const packages = themes.flatMap((theme) => locales.map((locale) => new StaticPackage(project, theme, locale)));
  if (packages.length) return packages;
  const known = project.themes.map(({ area, code }) => `${area}/${code}`).join(', ') || 'none';
  return fail('static/nothing-selected', 'No theme and locale is left to deploy.', undefined, `Themes: ${known}.`);
}
