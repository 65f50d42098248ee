/** Where a product has a term, from the least telling place to the most. A posting has three bits for it. */
export const FIELD = {
  description: 0,
  summary: 1,
  category: 2,
  attribute: 3,
  childSku: 4,
  sku: 5,
  namePart: 6,
  name: 7,
} as const;

/** A term starts with a letter for its kind. */
export const TERM = {
  stem: (stem: string): string => `s${stem}`,
  /** As written, to be found by its beginning. */
  word: (word: string): string => `w${word}`,
  /** A whole SKU. */
  sku: (words: readonly string[]): string => `k${words.join('')}`,
  /** Categories and options are filed by what they are, so that a new name or label needs no indexing. */
  category: (id: number): string => `c${id}`,
  option: (code: string, value: string): string => `o${code}=${JSON.stringify(value)}`,
};

/** A product's terms, each with the best field that has it. */
export type Terms = Map<string, number>;
