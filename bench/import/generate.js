import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';

const SIZES = ['S', 'M', 'L', 'XL'];
const COLORS = ['Black', 'Blue', 'Green', 'Red', 'White', 'Ochre', 'Sand'];
const MATERIALS = ['Cotton', 'Linen', 'Wool', 'Silk', 'Hemp'];
const PLAIN_PER_FAMILY = 5;
const FAMILY_SIZE = PLAIN_PER_FAMILY + SIZES.length + 1;
const COLUMNS = [
  'sku',
  'product_type',
  'name',
  'description',
  'categories',
  'visibility',
  'price',
  'qty',
  'base_image',
  'additional_attributes',
  'related_skus',
  'configurable_variations',
];

const pick = (list, number) => list[number % list.length];

function product(number) {
  const material = pick(MATERIALS, Math.floor(number / FAMILY_SIZE));
  // A tenth of the catalog is in one category.
  const shelf = number % FAMILY_SIZE ? `Aisle ${number % 19}/Shelf ${number % 23}` : 'Everything';
  return {
    sku: `P-${number}`,
    product_type: 'simple',
    name: `${pick(COLORS, number)} ${material} Shirt ${number}`,
    description: `<p>Number ${number} is cut from ${material}.</p><ul>${'<li>Made to be worn every day, and to last.</li>'.repeat(12)}</ul>`,
    categories: `Default Category/${shelf}`,
    price: `${10 + ((number * 37) % 190)}.90`,
    qty: '100',
    base_image: `/p/${number % 500}.jpg`,
    additional_attributes: `color=${pick(COLORS, number)},material=${material}`,
  };
}

/** Five plain products that suggest the next one, then a configurable ahead of its four variants. */
function* products(count) {
  for (let first = 0; first < count; first += FAMILY_SIZE) {
    const parent = first + PLAIN_PER_FAMILY;
    for (let number = first; number < parent; number++) yield { ...product(number), related_skus: `P-${number + 1}` };
    const variations = SIZES.map((size, index) => `sku=P-${parent + 1 + index},size=${size}`).join('|');
    yield { ...product(parent), product_type: 'configurable', configurable_variations: variations };
    for (const [index, size] of SIZES.entries())
      yield {
        ...product(parent + 1 + index),
        visibility: 'Not Visible Individually',
        additional_attributes: `size=${size}`,
      };
  }
}

/** A product file, the same for the same count. */
export async function writeCatalog(file, count) {
  await pipeline(products(count), stringify({ header: true, columns: COLUMNS }), createWriteStream(file));
  return file;
}
