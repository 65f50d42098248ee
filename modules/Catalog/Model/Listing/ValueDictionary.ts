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

  /** Takes `code=value`, and adds it if it is new. */
  numberOf(pair: string): number {
    const known = this.numbers.get(pair);
    if (known !== undefined) return known;
    const code = pair.slice(0, pair.indexOf('='));
    if (!this.codes.includes(code)) this.codes.push(code);
    this.numbers.set(pair, this.values.length);
    this.attributes.push(this.codes.indexOf(code));
    return this.values.push(pair.slice(code.length + 1)) - 1;
  }
}
