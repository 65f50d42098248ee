import CartError from './CartError';

/** What the shopper picked, by the product form's field: `{ 'options[3]': ['7', '8'] }`. */
export type Choices = Readonly<Record<string, readonly string[]>>;

const CHOICE_FIELD = /^(qty|links|\w+\[\d+\])(?:\[\d*\])?$/;

/** The choices among a form's or a query's fields. `options[3][]` and `options[3][7]` count as `options[3]`. */
export function choicesIn(fields: URLSearchParams): Choices {
  const choices: Record<string, string[]> = {};
  for (const [field, value] of fields) {
    const name = CHOICE_FIELD.exec(field.replace(/^links\[\d+\]$/, 'links'))?.[1];
    if (name) choices[name] = [...(choices[name] ?? []), value];
  }
  return choices;
}

/** Reads choices for a product, and notes those that mean something in one form, so that equal lines merge. */
export default class ChoiceForm {
  readonly accepted: Record<string, readonly string[]> = {};

  constructor(
    private readonly choices: Choices,
    /** For the titles of options, which a language pack may translate. Never for what the shopper typed. */
    readonly translate: (title: string) => string,
  ) {}

  values(field: string): string[] {
    return (this.choices[field] ?? []).map((value) => value.trim()).filter(Boolean);
  }

  accept(field: string, values: readonly string[]): void {
    if (values.length) this.accepted[field] = values;
  }

  /** Those of `offered` whose ids the field holds, in the order offered. `title` names the field to the shopper. */
  pick<T extends { readonly id: number }>(
    field: string,
    offered: readonly T[],
    { title, isRequired, isMultiple }: { title: string; isRequired: boolean; isMultiple: boolean },
  ): T[] {
    const ids = new Set(this.values(field));
    const picked = offered.filter(({ id }) => ids.has(String(id)));
    if (picked.length < ids.size) throw new CartError('Your choice for “%1” is not available.', title);
    if (isRequired && !picked.length) throw new CartError('Please make a choice for “%1”.', title);
    if (!isMultiple && picked.length > 1) throw new CartError('Please make only one choice for “%1”.', title);
    this.accept(
      field,
      picked.map(({ id }) => String(id)),
    );
    return picked;
  }
}
