import type { PriceEntry } from './tables';

/** A segment of the price index. */
export interface PricePart {
  readonly ids: Int32Array;
  readonly prices: Float64Array;
  /** The entries that have coming prices. */
  readonly changing: readonly PriceEntry[];
}

/** The prices from one boundary to the next, in milliseconds since 1970. */
export interface PricePeriod {
  /** By product id. */
  readonly prices: Float64Array;
  readonly from: number;
  readonly to: number;
}

export const decodePrices = (entries: readonly PriceEntry[]): PricePart => ({
  ids: new Int32Array(entries.map((entry) => entry[0])),
  prices: new Float64Array(entries.map((entry) => entry[1])),
  changing: entries.filter((entry) => entry.length > 2),
});

/** The listed prices of one store and customer group, at any moment. */
export default class PriceSchedule {
  private latest?: PricePeriod;

  constructor(private readonly parts: readonly PricePart[]) {}

  at(moment: number): PricePeriod {
    if (!this.latest || moment < this.latest.from || moment >= this.latest.to) this.latest = this.periodAt(moment);
    return this.latest;
  }

  private periodAt(moment: number): PricePeriod {
    const prices = new Float64Array(Math.max(0, ...this.parts.map(({ ids }) => ids.at(-1) ?? 0)) + 1);
    const period = { prices, from: 0, to: Number.POSITIVE_INFINITY };
    for (const part of this.parts) {
      for (let row = 0; row < part.ids.length; row++) prices[part.ids[row] ?? 0] = part.prices[row] ?? 0;
      for (const [id, , ...changes] of part.changing)
        for (const [start, price] of changes) {
          if (start > moment) period.to = Math.min(period.to, start);
          else {
            period.from = Math.max(period.from, start);
            prices[id] = price;
          }
        }
    }
    return period;
  }
}
