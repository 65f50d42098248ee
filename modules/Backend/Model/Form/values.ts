import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { type Field, listOf, type Row, type Value, type Values } from 'Vitrine_ServiceContract/Model/admin';
import { createHash } from 'node:crypto';
import type { Request } from 'vitrine';

export const textOf = (value: Value): string => String(typeof value === 'boolean' ? Number(value) : (value ?? ''));

export const valuesOf = (row: Row): Values =>
  Object.fromEntries(Object.entries(row).map(([id, value]) => [id, textOf(value)]));

/** One spelling for each value, whatever a browser makes of it, so that what was not touched reads as unchanged. */
export function canonical({ type, editor }: Field, value: Value): string {
  if (editor || type === 'password') return textOf(value);
  const text = textOf(value).replace(/\r\n?/g, '\n').trim();
  if (type === 'textarea' || type === 'html' || type === 'static') return text;
  if (type === 'checkbox') return text && text !== '0' ? '1' : '0';
  if (type === 'checkboxes') return [...new Set(listOf(text))].sort().join();
  if (type === 'date') return text.replace('T', ' ').replace(/( \d\d:\d\d):00$/, '$1');
  if (type === 'decimal' || type === 'price' || type === 'integer') return parseDecimal(text)?.toFixed() ?? text;
  return text.replaceAll('\n', '');
}

export async function postedValue(request: Request, field: Field, name = field.id): Promise<string> {
  if (field.editor) return field.editor.read(request, name);
  return canonical(field, field.type === 'checkboxes' ? request.form.getAll(name).join() : request.form.get(name));
}

const fingerprint = (value: string): string => createHash('sha256').update(value).digest('base64url').slice(0, 12);

/**
 * The values that a page showed, as fingerprints in one hidden input. Only what the user changed is saved, so that a
 * page which lay open undoes neither a colleague's edit nor a sale's effect on stock.
 */
export class Seen {
  private readonly prints: URLSearchParams;

  constructor(text?: string | null) {
    this.prints = new URLSearchParams(text ?? '');
  }

  note(name: string, value: string): void {
    this.prints.set(name, fingerprint(value));
  }

  has(name: string): boolean {
    return this.prints.has(name);
  }

  isChanged(name: string, value: string): boolean {
    return this.prints.get(name) !== fingerprint(value);
  }

  toString(): string {
    return String(this.prints);
  }
}
