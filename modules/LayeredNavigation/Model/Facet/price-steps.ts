import type { Ids } from 'Magento_Catalog/Model/Listing/ids';
import type { PriceRange } from 'Magento_Catalog/Model/Pricing/Index/price-range';

const SAMPLE_SIZE = 251;
const SHARES = [0.2, 0.4, 0.6, 0.8];
/** Its multiples spread a sample evenly, and fall in with no pattern in the catalog. */
const GOLDEN_RATIO = 0.618_033_988_75;

/** The largest of 1, 2, 5, 10, 20, 50… that is no larger, and at least 1. */
function roundUnit(amount: number): number {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, amount)));
  return [5, 2].map((digit) => digit * power).find((unit) => unit <= amount) ?? power;
}

function sortedSample(ids: Ids, prices: Float64Array): Float64Array {
  const sample = new Float64Array(Math.min(ids.length, SAMPLE_SIZE));
  for (let at = 0; at < sample.length; at++) {
    const place = sample.length === ids.length ? at : Math.floor(((at * GOLDEN_RATIO) % 1) * ids.length);
    sample[at] = prices[ids[place] ?? 0] ?? 0;
  }
  return sample.sort();
}

/** Up to five ranges with round ends, which cover every price and hold about as many products each. */
export function priceSteps(ids: Ids, prices: Float64Array): PriceRange[] {
  const sample = sortedSample(ids, prices);
  const [lowest = 0, highest = 0] = [sample[0], sample.at(-1)];
  const cuts = SHARES.map((share) => {
    const price = sample[Math.floor(share * sample.length)] ?? 0;
    const unit = roundUnit(Math.min(price / 2, (highest - lowest) / 4));
    const cut = Math.round(price / unit) * unit;
    return cut > lowest && cut <= highest ? cut : cut + (cut <= lowest ? unit : -unit);
  });
  const ends = [...new Set(cuts)].filter((cut) => cut > lowest && cut <= highest).sort((a, b) => a - b);
  return [0, ...ends].map((from, at) => ({ from, to: ends[at] ?? Number.POSITIVE_INFINITY }));
}
