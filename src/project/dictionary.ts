import { join } from 'node:path';
import { readPhraseCsv } from '../formats/phrase-csv';
import type { Fallback } from './fallback';

/** Phrase to translation. Holds only phrases whose translation differs. */
export type Dictionary = ReadonlyMap<string, string>;

/** The CSV files of a theme and locale, weakest first. The controller's module beats the other modules. */
export function dictionaryFiles({ project, themes }: Fallback, locale: string, controllerModule?: string): string[] {
  const { modules, languagePacks, files } = project;
  const csvIn = ({ path }: { path: string }): string => join(path, 'i18n', `${locale}.csv`);
  return [
    ...modules.filter((module) => module.name !== controllerModule).map(csvIn),
    ...modules.filter((module) => module.name === controllerModule).map(csvIn),
    ...languagePacks
      .filter((pack) => pack.locale === locale)
      .flatMap(({ path }) => files.files(path).flatMap((name) => (name.endsWith('.csv') ? join(path, name) : []))),
    ...themes.toReversed().map(csvIn),
  ].filter((file) => files.isFile(file));
}

export function loadDictionary(fallback: Fallback, locale: string, controllerModule?: string): Dictionary {
  const dictionary = new Map<string, string>();
  for (const [phrase, translation] of dictionaryFiles(fallback, locale, controllerModule).flatMap(readPhraseCsv)) {
    if (phrase === translation) dictionary.delete(phrase);
    else dictionary.set(phrase, translation);
  }
  return dictionary;
}
