export interface AttributeValue {
  /** As products hold it, the same in every store. */
  readonly value: string;
  readonly label: string;
  /** A CSS colour, as `#364a70`. */
  readonly swatch?: string;
  readonly position?: number;
}

/** A value that is declared, or that variants differ in. */
export interface AttributeOption extends AttributeValue {
  readonly id: number;
}

export interface Attribute {
  readonly id: number;
  readonly code: string;
  readonly label: string;
  /** Whether the label was declared, and not made from the code. */
  readonly hasOwnLabel: boolean;
  /** Listed on product pages. */
  readonly isVisible: boolean;
  readonly isFilterable: boolean;
  /** By value. */
  readonly options: ReadonlyMap<string, AttributeOption>;
}

export interface Labelled {
  label?: string;
  /** By store code. */
  storeLabels?: Record<string, string>;
}

export interface AttributeOptionData extends Labelled {
  id?: number;
  swatch?: string;
  position?: number;
}

/** An attribute as it is stored and written. */
export interface AttributeData extends Labelled {
  id?: number;
  code: string;
  isVisible?: boolean;
  isFilterable?: boolean;
  /** By value. */
  options: Map<string, AttributeOptionData>;
}

export const isAttributeCode = (code: string): boolean => /^[a-z]\w{0,63}$/i.test(code) && !(code in Object.prototype);

export const splitValues = (text: string): string[] =>
  [...new Set(text.split('|').map((value) => value.trim()))].filter(Boolean);

export const describeValue = (attribute: Attribute, value: string): AttributeValue =>
  attribute.options.get(value) ?? { value, label: value };

/** S is -1, M is 0, L is 1, and XXL or 2XL is 3. */
function clothingSize(value: string): number | undefined {
  const [, digit, extras = '', letter] = /^(?:(\d)X|(X*))([SML])$/.exec(value.toUpperCase()) ?? [];
  return letter ? ('SML'.indexOf(letter) - 1) * (1 + Number(digit ?? extras.length)) : undefined;
}

const leadingNumber = (value: string): number => Number.parseFloat(value.replace(',', '.'));
const collator = new Intl.Collator('en', { numeric: true });
const LAST = Number.MAX_SAFE_INTEGER;

/** Declared positions first, then XS to XL, then numbers ascending, then the alphabet. */
export function sortValues<T extends AttributeValue>(values: Iterable<T>): T[] {
  const ranked = Array.from(values, (item) => {
    const number = leadingNumber(item.value);
    const size = clothingSize(item.value) ?? LAST;
    return { item, position: item.position ?? LAST, size, number: Number.isFinite(number) ? number : LAST };
  });
  ranked.sort(
    (a, b) =>
      a.position - b.position || a.size - b.size || a.number - b.number || collator.compare(a.item.label, b.item.label),
  );
  return ranked.map(({ item }) => item);
}
