import { type Decimal, parseDecimal } from 'Magento_Directory/Model/decimal';
import { isLocalDate } from 'Magento_Directory/Model/store-time';
import { didYouMean, fail, type JsonFile, type Source } from 'vitrine';

type Key = string | number;

const MAX_DEPTH = 48;

/** A value in a rules file. Its readers take numbers as strings too, as Magento writes them, and refuse with the line. */
export default class RuleNode {
  constructor(
    private readonly file: JsonFile,
    readonly value: unknown,
    private readonly path: readonly Key[] = [],
  ) {}

  get root(): RuleNode {
    return new RuleNode(this.file, this.file.value);
  }

  get source(): Source {
    return this.file.sourceOf(this.path);
  }

  /** Missing, null or empty text. */
  get isEmpty(): boolean {
    return this.value === undefined || this.value === null || this.value === '';
  }

  get(key: string): RuleNode {
    const record = this.record();
    return this.child(key, Object.hasOwn(record, key) ? record[key] : undefined);
  }

  /** The same object for a reader that must not see one of its keys. */
  without(key: string): RuleNode {
    return new RuleNode(this.file, { ...this.record(), [key]: null }, this.path);
  }

  keys(): string[] {
    return Object.keys(this.record());
  }

  /** Refuses every other key, so that a misspelt one is not passed over. */
  allowKeys(known: readonly string[]): void {
    const unknown = this.keys().find((key) => !known.includes(key));
    if (unknown === undefined) return;
    const remedy = didYouMean(unknown, known) ?? `Known here: ${known.join(', ')}.`;
    this.get(unknown).refuse('rules/unknown-key', `"${unknown}" is not supported.`, remedy);
  }

  list(): RuleNode[] {
    if (this.isEmpty) return [];
    return Array.isArray(this.value)
      ? this.value.map((item, index) => this.child(index, item))
      : this.expected('a list');
  }

  /** A list, or one value as a list. */
  oneOrMore(): RuleNode[] {
    return this.isEmpty || Array.isArray(this.value) ? this.list() : [this];
  }

  text(fallback?: string): string {
    if (this.isEmpty) return fallback ?? this.expected('a value');
    return typeof this.value === 'object' ? this.expected('text or a number') : String(this.value).trim();
  }

  oneOf<T extends string>(allowed: readonly T[], fallback?: T): T {
    const text = this.text(fallback);
    return (
      allowed.find((known) => known.toLowerCase() === text.toLowerCase()) ??
      this.expected(`one of ${allowed.join(', ')}`)
    );
  }

  flag(fallback = false): boolean {
    return ['1', 'true'].includes(this.oneOf(['0', '1', 'false', 'true'], fallback ? '1' : '0'));
  }

  /** 0 or more. */
  integer(fallback?: number): number {
    const text = this.text(fallback?.toString());
    return /^\d{1,9}$/.test(text) ? Number(text) : this.expected('a whole number of 0 or more');
  }

  /** 0 or more. */
  decimal(fallback?: string): Decimal {
    const value = parseDecimal(this.text(fallback));
    return value?.gte(0) ? value : this.expected('a number of 0 or more, such as 12.5');
  }

  /** On the store's clock. */
  date(): string | null {
    if (this.isEmpty) return null;
    return isLocalDate(this.text()) ? this.text() : this.expected('a date such as 2026-03-01 or 2026-03-01 17:00');
  }

  refuse(code: string, message: string, remedy?: string): never {
    return fail(code, message, this.source, remedy);
  }

  expected(what: string): never {
    const name = this.path.findLast((key) => typeof key === 'string');
    const found = this.isEmpty ? 'but has none' : `not ${JSON.stringify(this.value).slice(0, 60)}`;
    return this.refuse('rules/bad-value', `${name ? `"${name}"` : 'The file'} needs ${what}, ${found}.`);
  }

  private record(): Record<string, unknown> {
    if (this.isEmpty) return {};
    const isRecord = typeof this.value === 'object' && !Array.isArray(this.value);
    return isRecord ? (this.value as Record<string, unknown>) : this.expected('an object');
  }

  private child(key: Key, value: unknown): RuleNode {
    if (this.path.length >= MAX_DEPTH) this.refuse('rules/too-deep', `Rules nest at most ${MAX_DEPTH} levels of JSON.`);
    return new RuleNode(this.file, value, [...this.path, key]);
  }
}
