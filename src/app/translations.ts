import { type Dictionary, loadDictionary } from '../project/dictionary';
import { Fallback } from '../project/fallback';
import { Project } from '../project/project';
import { inject } from './di/inject';
import type { Store } from './store';

/** Fills `%1`, `%2`, ... by position, or `%name` from one object. What is filled in is never read again. */
export function fillPlaceholders(text: string, args: readonly unknown[], show: (value: unknown) => string): string {
  if (!args.length) return text;
  const [first] = args;
  const named = typeof first === 'object' && first?.constructor === Object ? new Map(Object.entries(first)) : undefined;
  return text.replace(named ? /%(\w+)/g : /%(\d+)/g, (placeholder, key: string) => {
    const isGiven = named ? named.has(key) : Number(key) >= 1 && Number(key) <= args.length;
    return isGiven ? show(named ? named.get(key) : args[Number(key) - 1]) : placeholder;
  });
}

export const themeCodeOf = (store: Store): string => store.config('design/theme/theme_id') || 'Vitrine/atelier';

/** The i18n/*.csv phrases of each store's theme and locale. */
export class Translations {
  private readonly project = inject(Project);
  private readonly dictionaries = new Map<string, Dictionary>();
  private files = this.project.files;

  dictionary(themeCode: string, locale: string, controllerModule?: string, area = 'frontend'): Dictionary {
    if (this.files !== this.project.files) this.dictionaries.clear();
    this.files = this.project.files;
    const key = `${area} ${themeCode} ${locale} ${controllerModule}`;
    let dictionary = this.dictionaries.get(key);
    if (!dictionary) {
      const fallback = new Fallback(this.project, this.project.theme(area, themeCode));
      dictionary = loadDictionary(fallback, locale, controllerModule);
      this.dictionaries.set(key, dictionary);
    }
    return dictionary;
  }

  /** For code outside a request. In one, use `request.translate`. */
  translate(store: Store, phrase: string, ...args: unknown[]): string {
    return fillPlaceholders(this.dictionary(themeCodeOf(store), store.locale).get(phrase) ?? phrase, args, String);
  }
}
