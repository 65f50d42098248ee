type Stem = (word: string) => string;

/** How words are written and bent in one language. All words here are without case and accents. */
export interface Language {
  loadStemmer?(): Promise<{ stemmer: Stem }>;
  /** Gives one spelling for those that mean the same. */
  respell?(word: string): string;
  /** Mends what the stemmer leaves apart. */
  stem?(word: string, stemmer: Stem): string;
  /** A search does not insist on these. */
  readonly stopWords?: readonly string[];
  /** Whether it writes nouns together, so that the end of a word is a word too. */
  readonly hasCompounds?: boolean;
}

const english: Language = {
  loadStemmer: () => import('@orama/stemmers/english'),
  stem: (word, stemmer) =>
    stemmer(
      word
        .replace(/^(wo)?m[ae]ns?$/, '$1men')
        .replace(/^childrens?$/, 'child')
        .replace(/^(scar|shel|hal|cal|lea|loa)ves$/, '$1f')
        .replace(/knives$/, 'knife')
        .replace(/^(.ie)s$/, '$1'),
    ),
  stopWords: ['a', 'an', 'and', 'for', 'in', 'of', 'on', 'or', 'the', 'to', 'with'],
};

const german: Language = {
  loadStemmer: () => import('@orama/stemmers/german'),
  // Umlauts have lost their dots by now, so ae, oe and ue lose their e. In "blaue" and "neue" it is an ending.
  respell: (word) => word.replace(/([ao]|(?<![aeq])u)e/g, '$1'),
  // The stemmer leaves the plurals of "Sofa", "Tee" and "Öl".
  stem: (word, stemmer) =>
    stemmer(word)
      .replace(/(?<=..[aioy]|ee)s$/, '')
      .replace(/(?<=^.[^e])e$/, ''),
  stopWords: ['aus', 'das', 'der', 'die', 'ein', 'eine', 'fur', 'im', 'in', 'mit', 'oder', 'und', 'von'],
  hasCompounds: true,
};

/** By the first part of a locale. In any other language, endings count. */
export const LANGUAGES: Readonly<Record<string, Language>> = {
  en: english,
  de: german,
  fr: { loadStemmer: () => import('@orama/stemmers/french') },
  es: { loadStemmer: () => import('@orama/stemmers/spanish') },
  it: { loadStemmer: () => import('@orama/stemmers/italian') },
  nl: { loadStemmer: () => import('@orama/stemmers/dutch'), hasCompounds: true },
};
