export interface Unit {
  readonly id: number;
  /** A phrase to translate, as `gram`. */
  readonly name: string;
  /** Likewise, as `kilogram`. */
  readonly referenceLabel: string;
  /** How many of this unit make one reference unit. */
  readonly rate: string;
  /** How many reference units the base price is for, unless the product says otherwise. */
  readonly referenceAmount: string;
  readonly position: number;
  readonly isActive: boolean;
}

export type Units = ReadonlyMap<number, Unit>;

const STANDARD: readonly (readonly [name: string, referenceLabel: string, rate: string])[] = [
  ['gram', 'kilogram', '1000'],
  ['milligram', 'kilogram', '1000000'],
  ['kilogram', 'kilogram', '1'],
  ['millilitre', 'litre', '1000'],
  ['centilitre', 'litre', '100'],
  ['litre', 'litre', '1'],
  ['centimetre', 'metre', '100'],
  ['metre', 'metre', '1'],
  ['piece', 'piece', '1'],
];

export const STANDARD_UNITS: readonly Unit[] = STANDARD.map(([name, referenceLabel, rate], index) => ({
  id: index + 1,
  name,
  referenceLabel,
  rate,
  referenceAmount: '1',
  position: (index + 1) * 10,
  isActive: true,
}));

const SYMBOLS = ['g', 'mg', 'kg', 'ml', 'cl', 'l', 'cm', 'm', 'pc'];

/** The standard unit that a label means, in either spelling, in the plural or as a symbol. */
export function standardUnitNamed(label: string): Unit | undefined {
  const word = label.toLowerCase().replace(/s$/, '').replace(/ter$/, 'tre');
  return STANDARD_UNITS.find(({ name }, index) => name === word || SYMBOLS[index] === word);
}
