import { fail } from '../../diagnostics/diagnostic';
import type { Project } from '../../project/project';
import { ScopeConfig } from '../../project/scope-config';

const LOCALE = /^([a-z]{2,3})(?:_[A-Z][a-z]{3})?_(?:[A-Z]{2}|\d{3})$/;

export const looksLikeLocale = (name: string): boolean => LOCALE.test(name);

/** A language is known if it has a likely script. */
const isKnownLanguage = (code: string): boolean => code === 'en' || Boolean(new Intl.Locale(code).maximize().script);

export function checkLocale(name: string): string {
  const language = LOCALE.exec(name)?.[1];
  if (language && isKnownLanguage(language)) return name;
  return fail('static/bad-locale', `"${name}" is not a locale.`, undefined, 'Write language and country, as in de_DE.');
}

/** en_US and the locale of each store, as far as files and the environment tell. */
export function projectLocales(project: Project): string[] {
  const config = new ScopeConfig(project);
  const ofStore = (code: string): string => config.values('stores', code).get('general/locale/code') || 'en_US';
  return [...new Set(['en_US', ...Object.keys(project.settings.stores).map(ofStore)])];
}
