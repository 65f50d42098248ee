import type { Filters, ListingScope } from 'Magento_Catalog/Model/Listing/query';
import type Selection from 'Magento_Catalog/Model/Listing/Selection';
import type { Request } from 'vitrine';

export interface FacetOption {
  /** As it stands in the address. */
  readonly value: string;
  readonly label: string;
  /** The products that have it, under the other facets' filters. */
  readonly count: number;
  readonly isChosen: boolean;
  /** A CSS colour. */
  readonly swatch?: string;
}

/** One thing to filter by. */
export interface Facet {
  /** The query parameter, which is also the filter's name. */
  readonly param: string;
  readonly label: string;
  readonly options: readonly FacetOption[];
  /** Choosing an option gives up the one before. */
  readonly isSingle?: boolean;
}

/** Listed in di.xml under `sources` of `Layer`. A `ListingModifier` does the filtering. */
export interface FacetSource {
  /** Its filters in the address, without those that mean nothing. */
  read(request: Request): Filters | Promise<Filters>;
  /** Fetches what it needs and gives the function that counts, which a cached block never calls. */
  load(request: Request, scope: ListingScope, selection: Selection): Promise<() => Facet[]>;
}
