// Tax classes, rates and rules as they are stored.

export interface TaxClass {
  readonly id: number;
  readonly name: string;
  readonly type: 'PRODUCT' | 'CUSTOMER';
}

export interface TaxRate {
  readonly code: string;
  /** As `US`. */
  readonly country: string;
  /** As `MI`, or `*`. */
  readonly region: string;
  /** As `48201`, `482*`, `48200-48299` with `isRange`, or `*`. */
  readonly postcode: string;
  readonly isRange?: boolean;
  readonly percent: string;
  /** By store code. */
  readonly titles?: Readonly<Record<string, string>>;
}

export interface TaxRule {
  readonly code: string;
  /** Rates of one priority add up; a later priority taxes the earlier taxes too. */
  readonly priority: number;
  readonly position: number;
  /** It does not tax earlier taxes. */
  readonly isOnSubtotal: boolean;
  readonly rateCodes: readonly string[];
  readonly customerClasses: readonly string[];
  readonly productClasses: readonly string[];
}

export interface TaxData {
  readonly classes: readonly TaxClass[];
  readonly rates: readonly TaxRate[];
  readonly rules: readonly TaxRule[];
}

export const STANDARD_TAX_DATA: TaxData = {
  classes: [
    { id: 2, name: 'Taxable Goods', type: 'PRODUCT' },
    { id: 3, name: 'Retail Customer', type: 'CUSTOMER' },
  ],
  rates: [],
  rules: [],
};
