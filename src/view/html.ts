/** Markup that is already safe, so that templates print it as it is. All other text is escaped. */
export class Html {
  /** Only for markup that you wrote or sanitised yourself. */
  constructor(
    readonly markup: string,
    private knownBlank?: boolean,
  ) {}

  get length(): number {
    return this.markup.length;
  }

  get isBlank(): boolean {
    // Reading a string joins the pieces that it was built from, which is a copy for every enclosing container.
    this.knownBlank ??= !/\S/.test(this.markup);
    return this.knownBlank;
  }

  toString(): string {
    return this.markup;
  }

  toJSON(): string {
    return this.markup;
  }
}

export const NO_HTML = new Html('');

const ENTITIES: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const NEEDS_ESCAPE = /[&<>"']/;

export function escapeHtml(text: string): string {
  return NEEDS_ESCAPE.test(text) ? text.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '') : text;
}

/** Any value as markup: Html as it is, nothing for null and undefined, and the rest escaped. */
export function markupOf(value: unknown): string {
  if (typeof value === 'string') return escapeHtml(value);
  if (value instanceof Html) return value.markup;
  return value === undefined || value === null ? '' : escapeHtml(String(value));
}
