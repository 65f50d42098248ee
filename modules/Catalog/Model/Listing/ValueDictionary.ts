/** The filterable values of a product, as numbers of a `ValueDictionary`. */
export interface Profile {
  readonly own: readonly number[];
  /** What each variant adds. A product without variants has one that adds nothing. */
  readonly variants: readonly (readonly number[])[];
}

const ONE_PLAIN_VARIANT = [[]];

/** Numbers the attributes and values that listings have met. */
export default class ValueDictionary {
  /** By attribute number. */
  readonly codes: string[] = [];
  /** By value number. */
  readonly values: string[] = [];
  /** The attribute's number, by value number. */
  readonly attributes: number[] = [];
  private readonly numbers = new Map<string, number>();

  find(code: string, value: string): number | undefined {
    return this.numbers.get(`${code}=${value}`);
  }

  readProfile(json: string): Profile {
    const lists: string[][] = JSON.parse(json);
    const [own = [], ...variants] = lists.map((pairs) => pairs.map((pair) => this.numbers.get(pair) ?? this.add(pair)));
    return { own, variants: variants.length ? variants : ONE_PLAIN_VARIANT };
  }

  private add(pair: string): number {
    const code = pair.slice(0, pair.indexOf('='));
    if (!this.codes.includes(code)) this.codes.push(code);
    this.numbers.set(pair, this.values.length);
    this.attributes.push(this.codes.indexOf(code));
    return this.values.push(pair.slice(code.length + 1)) - 1;
  }
}
