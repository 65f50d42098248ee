import { basename, join } from 'node:path';
import { didYouMeanAt } from '../../diagnostics/suggest';
import { readPhraseCsv } from '../../formats/phrase-csv';
import type { Module, Theme } from '../../project/components';
import { dictionaryFiles } from '../../project/dictionary';
import { phrasesIn } from '../phrases-in';
import { type Check, Rule } from '../rule';
import type { ThemeScope } from '../theme-scope';

const RULE = new Rule(
  'i18n/untranslated',
  'warning',
  "No CSV translates a phrase into a store's locale, or into one for which its own module or theme has a CSV.",
);
const MALFORMED = new Rule('i18n/malformed', 'error', 'A phrase CSV is not well-formed.');

// Each suggestion takes a pass over the whole dictionary.
const MAX_SUGGESTIONS = 200;

const isSourceLanguage = (locale: string): boolean => locale.startsWith('en_');

function localesOf(owner: Module | Theme | undefined, { project, locales }: ThemeScope): string[] {
  const csvs = owner
    ? project.files.files(join(owner.path, 'i18n')).filter((name) => /^[a-z]{2,3}_\w+\.csv$/.test(name))
    : [];
  return [...new Set([...locales, ...csvs.map((name) => basename(name, '.csv'))])].filter(
    (locale) => !isSourceLanguage(locale),
  );
}

/** Phrase to the CSV that has it. A row that repeats its phrase counts, as some words are the same in both languages. */
const rowsOf = (locale: string, { fallback }: ThemeScope): Map<string, string> =>
  new Map(
    dictionaryFiles(fallback, locale).flatMap((file) =>
      readPhraseCsv(file).map(([phrase]): [string, string] => [phrase, file]),
    ),
  );

// The rest of the wiring holds no text that shoppers or merchants see.
const WIRING_WITH_TEXT = ['di.xml', 'menu.xml', 'system.xml', 'ui.xml'];

const phraseFiles = ({ sourceFiles, wiringFiles }: ThemeScope): string[] => {
  const unseen = new Set(wiringFiles.filter((file) => !WIRING_WITH_TEXT.includes(basename(file))));
  return sourceFiles.filter((file) => !unseen.has(file));
};

export const untranslatedPhrase: Check = {
  rules: [RULE, MALFORMED],
  *run(scope) {
    const dictionaries = new Map<string, Map<string, string>>();
    const dictionaryOf = (locale: string): Map<string, string> => {
      const rows = dictionaries.get(locale) ?? rowsOf(locale, scope);
      dictionaries.set(locale, rows);
      return rows;
    };
    const reported = new Set<string>();
    for (const file of phraseFiles(scope)) {
      const owner = scope.ownerOf(file);
      const locales = localesOf(owner, scope);
      for (const locale of locales) dictionaryOf(locale);
      for (const { text, source } of locales.length ? phrasesIn(file, scope.sources) : []) {
        const lacking = locales.filter((locale) => !dictionaryOf(locale).has(text));
        const [first] = lacking;
        const key = `${owner?.path} ${text}`;
        if (!first || !/\p{L}/u.test(text.replace(/%\w+/g, '')) || reported.has(key)) continue;
        reported.add(key);
        const similar =
          reported.size <= MAX_SUGGESTIONS && text.length > 7 ? didYouMeanAt(text, dictionaryOf(first)) : undefined;
        const csv = owner ? join(owner.path, 'i18n', `${first}.csv`) : `i18n/${first}.csv`;
        yield RULE.at(
          source,
          `"${text}" has no ${lacking.join(', ')} translation.`,
          similar ?? `Add a row to ${csv}, or to your theme's.`,
        );
      }
    }
  },
};
