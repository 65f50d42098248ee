import { randomFrom } from './generate.js';

const COLORS = ['Black', 'Blue', 'Green', 'Orange', 'Purple', 'Red', 'White', 'Yellow'];
const SIZES = ['XS', 'S', 'M', 'L', 'XL'];
const NOUNS = ['jackets', 'hoodie', 'tee', 'tank', 'bra', 'pants', 'shorts', 'bag', 'backpack', 'watch'];
const QUALITIES = ['', '', '', 'light', 'warm', 'yoga', 'running', 'cotton', 'blue', 'black', 'red', 'green'];

/** By the kind of page, a function that draws one of its addresses. Both catalogs know these words and values. */
export function addressesOf({ category, pages }) {
  const random = randomFrom(11);
  const pick = (list) => list[Math.floor(random() * list.length)];
  const upTo = (count) => 1 + Math.floor(random() * count);
  const sorted = (order) => `product_list_order=${order}&product_list_dir=${pick(['asc', 'desc'])}`;
  const search = () => new URLSearchParams({ q: `${pick(QUALITIES)} ${pick(NOUNS)}`.trim() });
  const price = () => `price=${upTo(25)}-${55 + upTo(40)}`;
  return {
    listing: () => `${category}?p=${upTo(pages)}`,
    'sorted by price': () => `${category}?${sorted('price')}&p=${upTo(pages)}`,
    'sorted by name': () => `${category}?${sorted('name')}&p=${upTo(pages)}`,
    filtered: () => `${category}?color=${pick(COLORS)}&color=${pick(COLORS)}&size=${pick(SIZES)}&${price()}`,
    search: () => `/catalogsearch/result/?${search()}`,
    'search for a word in most products': () => `/catalogsearch/result/?q=comfortable&p=${upTo(5)}`,
  };
}
