import ServiceError, { type Parameters } from 'Vitrine_ServiceContract/Model/ServiceError';

/** A posted form's `get`, or a look-up in any object. */
export type FieldSource = (name: string) => string | null | undefined;

const MAX_LENGTH = 255;
const EMAIL = /^[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*@([\p{L}\p{N}-]+\.)+[\p{L}\p{N}-]{2,}$/u;

/** Every mistake of a form. To a caller that knows only `ServiceError`, it is the first. */
export class InvalidFields extends ServiceError {
  constructor(readonly errors: readonly [ServiceError, ...ServiceError[]]) {
    super('input', errors[0].phrase, errors[0].parameters, errors[0].field);
  }
}

export const emailKey = (email: string): string => email.trim().normalize().toLowerCase();

/** Reads one-line fields and gathers their mistakes, so that a form can show them all at once. */
export default class FieldReader {
  constructor(
    private readonly source: FieldSource,
    private readonly errors: ServiceError[] = [],
    private readonly group?: string,
  ) {}

  /** The fields `GROUP[NAME]`. Their mistakes count with this reader's. */
  within(group: string): FieldReader {
    return new FieldReader(this.source, this.errors, group);
  }

  optional(name: string): string | undefined {
    const given = (this.source(this.fieldOf(name)) ?? '').toWellFormed().normalize();
    const text = given.replace(/[\s\p{Cc}]+/gu, ' ').trim();
    if (text.length > MAX_LENGTH) this.refuse(name, 'Enter at most %max characters.', { max: MAX_LENGTH });
    return text || undefined;
  }

  required(name: string, phrase: string): string {
    const text = this.optional(name);
    if (!text) this.refuse(name, phrase);
    return text ?? '';
  }

  /** In small letters. */
  email(name: string): string {
    const email = emailKey(this.optional(name) ?? '');
    if (email.length > MAX_LENGTH || !EMAIL.test(email))
      this.refuse(name, 'Enter an email address such as name@example.com.');
    return email;
  }

  /** Only a field's first mistake is kept. */
  refuse(name: string, phrase: string, parameters: Parameters = {}): void {
    const field = this.fieldOf(name);
    if (!this.errors.some((error) => error.field === field))
      this.errors.push(new ServiceError('input', phrase, parameters, field));
  }

  get isValid(): boolean {
    return !this.errors.length;
  }

  /** Throws `InvalidFields` if anything was refused. */
  finish(): void {
    const [first, ...others] = this.errors;
    if (first) throw new InvalidFields([first, ...others]);
  }

  private fieldOf(name: string): string {
    return this.group ? `${this.group}[${name}]` : name;
  }
}
