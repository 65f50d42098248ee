import { createWriteStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { stringify } from 'csv-stringify';

const words = (text) => text.split(' ');
const SIZES = words('XS S M L XL');
const COLORS = words('Black Blue Brown Gray Green Orange Purple Red White Yellow');
const KINDS = words(
  'Jacket Hoodie Tee Tank Bra Pant Short Bag Backpack Watch Bottle Band Ball Mat Towel Sock Cap Glove Scarf Belt',
);
const QUALITIES = words('Light Warm Classic Trail Studio Running Yoga Travel Rain Summer Winter Training Fitness Soft');
const ATTRIBUTES = {
  material: words('Cotton Linen Wool Silk Hemp Nylon Polyester Fleece Spandex Leather Canvas Mesh'),
  climate: words('Indoor Mild Cool Cold Rainy Windy Hot'),
  pattern: words('Solid Striped Checked Camo Graphic'),
  activity: words('Gym Yoga Hiking Running Travel School Urban Sports'),
  sale: words('No No No Yes'),
  eco_collection: words('No No Yes'),
};
const COLUMNS = words(
  'sku product_type name description categories visibility price qty additional_attributes configurable_variations',
);
const PLAIN_PER_FAMILY = 13;
/** Thirteen plain products, and a configurable with six variants. */
const FAMILY_SIZE = 20;
const LARGE_PER_FAMILY = 2;
const VOCABULARY = 20_000;
const SYLLABLES = words('ba de fi go hu ka le mi no pu ra se ti vo wu za bro cle dri flo gra pli sta tre');

/** Numbers from 0 to below 1, the same for the same seed. */
export function randomFrom(seed) {
  let state = seed;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}

/** A word of three or more syllables, another for each number. */
function madeUpWord(number) {
  const digits = (number + SYLLABLES.length ** 2).toString(SYLLABLES.length);
  return [...digits].map((digit) => SYLLABLES[Number.parseInt(digit, SYLLABLES.length)]).join('');
}

/** Attributes are drawn independently, so that few products have them all alike: the hard case for counting. */
function* products(count) {
  const random = randomFrom(7);
  const pick = (list) => list[Math.floor(random() * list.length)];
  // As in real prose, a few words are everywhere and most are rare.
  const word = () => madeUpWord(Math.floor(VOCABULARY ** random()));
  const listed = (number, isInLarge, color) => {
    const kind = pick(KINDS);
    const values = Object.entries(ATTRIBUTES).map(([code, options]) => `${code}=${pick(options)}`);
    const prose = Array.from({ length: 40 }, word).join(' ');
    return {
      sku: `P-${number}`,
      product_type: 'simple',
      name: `${word()} ${pick(QUALITIES)} ${kind} ${number}`,
      description: `<p>A comfortable ${kind} for ${pick(QUALITIES)} days.</p><p>${prose}</p>`,
      categories: `Default Category/${isInLarge ? 'Large' : `Aisle ${number % 11}`}/${kind}`,
      price: (8 + 190 * random() ** 2).toFixed(2),
      qty: '100',
      additional_attributes: [...values, ...(color ? [`color=${color}`] : [])].join(','),
    };
  };
  for (let first = 0; first < count; first += FAMILY_SIZE) {
    const parentNumber = first + PLAIN_PER_FAMILY;
    for (let number = first; number < parentNumber; number++)
      yield listed(number, number - first < LARGE_PER_FAMILY - 1, pick(COLORS));
    const parent = listed(parentNumber, true);
    const sizes = SIZES.slice(Math.floor(random() * 3)).slice(0, 3);
    const colors = COLORS.slice(Math.floor(random() * (COLORS.length - 1))).slice(0, 2);
    const variants = colors.flatMap((color) => sizes.map((size) => [`${parent.sku}-${size}-${color}`, size, color]));
    const variations = variants.map(([sku, size, color]) => `sku=${sku},size=${size},color=${color}`);
    yield { ...parent, product_type: 'configurable', configurable_variations: variations.join('|') };
    for (const [sku, size, color] of variants)
      yield {
        sku,
        product_type: 'simple',
        name: sku,
        visibility: 'Not Visible Individually',
        price: parent.price,
        qty: random() < 0.1 ? '0' : '100',
        additional_attributes: `size=${size},color=${color}`,
      };
  }
}

/** A product file in which /large.html lists a tenth of the products, half of them configurable. */
export async function writeCatalog(file, count) {
  await pipeline(products(count), stringify({ header: true, columns: COLUMNS }), createWriteStream(file));
  return file;
}
