import { splitValues } from 'Magento_Catalog/Model/Attribute';
import { MAX_FILTER_VALUE_LENGTH } from 'Magento_Catalog/Model/Listing/entry';
import type { ProductNode } from 'Magento_Catalog/Model/Product/graph';
import { decodeHTML } from 'entities/decode';
import type Analyzer from '../Text/Analyzer';
import { FIELD, TERM, type Terms } from './terms';

export interface ProductFacts {
  readonly node: ProductNode;
  readonly categoryIds: readonly number[];
  /** The searchable ones, of the product and its variants. */
  readonly attributes: readonly (readonly [code: string, text: string])[];
}

/** Descriptions are sanitised, so a `<` always starts a tag. Only some tags part words. */
const textOf = (html = ''): string =>
  decodeHTML(html.replace(/<\/?(?:b|i|u|em|strong|span)\b[^>]*>/g, '').replace(/<[^>]*>/g, ' '));

export function termsOf({ node, categoryIds, attributes }: ProductFacts, analyzer: Analyzer): Terms {
  const terms: Terms = new Map();
  const add = (term: string, field: number): void => {
    if ((terms.get(term) ?? -1) < field) terms.set(term, field);
  };
  const addProse = (text: string, field: number): void => {
    for (const word of new Set(analyzer.words(text))) add(TERM.stem(analyzer.stem(word)), field);
  };
  /** Also found by the beginning of a word. A word with a digit has no ending, and needs no stem. */
  const addLabel = (words: readonly string[], field: number): void => {
    for (const word of words) {
      add(TERM.word(word), field);
      if (!/\d/.test(word)) add(TERM.stem(analyzer.stem(word)), field);
    }
  };
  const addSku = (sku: string, field: number): void => {
    const words = analyzer.words(sku);
    for (const word of words) add(TERM.word(word), field);
    add(TERM.sku(words), field);
  };

  const { name = '', sku, description, shortDescription, metaKeywords = '' } = node.data;
  // The second time for "tshirt", which is looking for a "T-Shirt".
  const nameWords = [...analyzer.words(name), ...analyzer.words(name.replace(/(?<=\p{L})-(?=\p{L})/gu, ''))];
  addLabel(nameWords, FIELD.name);
  for (const tail of nameWords.flatMap((word) => analyzer.tails(word))) add(TERM.stem(tail), FIELD.namePart);
  addSku(sku, FIELD.sku);
  for (const child of node.children.values()) addSku(child.data.sku, FIELD.childSku);
  for (const [code, text] of attributes)
    for (const value of splitValues(text)) {
      if (value.length > MAX_FILTER_VALUE_LENGTH) addProse(value, FIELD.description);
      else if (!/^(yes|no)$/i.test(value)) {
        addLabel(analyzer.words(value), FIELD.attribute);
        add(TERM.option(code, value), FIELD.attribute);
      }
    }
  for (const id of categoryIds) add(TERM.category(id), FIELD.category);
  addProse(`${textOf(shortDescription)} ${metaKeywords}`, FIELD.summary);
  addProse(textOf(description), FIELD.description);
  return terms;
}
