import type { Store } from 'vitrine';
import { LANGUAGES, type Language } from './languages';
import { wordsOf } from './words';

const REMEMBERED_STEMS = 50_000;
/** "Tee" in "Kräutertee" is a word, and so is "Öl" in "Olivenöl". The first part has at least three letters. */
const [MIN_HEAD, MIN_TAIL] = [3, 2];

const analyzers = new Map<string, Promise<Analyzer>>();

/** Cuts text into words and stems in one language, alike for products and for searches. */
export default class Analyzer {
  private readonly stems = new Map<string, string>();

  private constructor(
    private readonly language: Language,
    private readonly stemmer: (word: string) => string,
  ) {}

  static of(store: Store): Promise<Analyzer> {
    const [code = ''] = store.locale.split('_');
    const load = async (language: Language = {}): Promise<Analyzer> =>
      new Analyzer(language, (await language.loadStemmer?.())?.stemmer ?? String);
    const analyzer = analyzers.get(code) ?? load(LANGUAGES[code]);
    analyzers.set(code, analyzer);
    return analyzer;
  }

  words(text: string): string[] {
    const { respell } = this.language;
    return respell ? wordsOf(text).map(respell) : wordsOf(text);
  }

  /** The different words, without those like "the" unless there are no others. */
  keywords(text: string): string[] {
    const words = [...new Set(this.words(text))];
    const keywords = words.filter((word) => !this.language.stopWords?.includes(word));
    return keywords.length ? keywords : words;
  }

  stem(word: string): string {
    if (/\d/.test(word)) return word;
    let stem = this.stems.get(word);
    if (stem === undefined) {
      stem = this.language.stem?.(word, this.stemmer) ?? this.stemmer(word);
      if (this.stems.size >= REMEMBERED_STEMS) this.stems.clear();
      this.stems.set(word, stem);
    }
    return stem;
  }

  /** The stems of whatever may be the last part of a compound. */
  tails(word: string): string[] {
    if (!this.language.hasCompounds || /\d/.test(word)) return [];
    const { length } = this.stem(word);
    const tails: string[] = [];
    for (let start = MIN_HEAD; start <= length - MIN_TAIL; start++) tails.push(this.stem(word.slice(start)));
    return tails;
  }
}
