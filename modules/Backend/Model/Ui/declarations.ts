// What ui.xml declares, once it is read. Labels are phrases to translate.

import type { Field, Option } from 'Vitrine_ServiceContract/Model/admin';
import type { Source } from 'vitrine';

export const COLUMN_TYPES = ['text', 'integer', 'decimal', 'price', 'select', 'date', 'datetime', 'image'] as const;

interface Declared {
  readonly id: string;
  readonly at: Source;
}

export interface WithOptions {
  readonly at: Source;
  readonly options: readonly Option[];
  /** A class, or `Class::method`, that gives more. */
  readonly source?: string;
}

export interface Column extends Declared, WithOptions {
  readonly label: string;
  readonly type: (typeof COLUMN_TYPES)[number];
  readonly isSortable: boolean;
  readonly isFilterable: boolean;
  readonly isSearchable: boolean;
  readonly isEditable: boolean;
  readonly isHidden: boolean;
  /** The value of the row that holds a price's currency code. */
  readonly currency?: string;
  readonly template?: string;
}

export interface FieldDeclaration extends Omit<Field, 'editor' | 'options'>, WithOptions {
  readonly editor?: string;
  /** Whether it can be set only on a new record. */
  readonly isFixed: boolean;
  readonly condition?: string;
}

export interface Fieldset extends Declared {
  readonly label?: string;
  readonly note?: string;
  readonly isAside: boolean;
  readonly condition?: string;
  /** `Class::method`, which gives more fields. */
  readonly source?: string;
  readonly template?: string;
  readonly fields: readonly FieldDeclaration[];
}

/** Calls the provider's method of the same name. */
export interface Action extends Declared {
  readonly label: string;
  readonly confirm?: string;
  readonly done?: string;
  readonly resource?: string;
  readonly condition?: string;
}

export interface Link extends Declared {
  readonly label: string;
  readonly action: string;
  readonly resource?: string;
}

/** Its id is its route, as `catalog/product`. */
export interface Component extends Declared {
  readonly title: string;
  readonly note?: string;
  readonly resource: string;
  readonly provider: string;
  readonly actions: readonly Action[];
  readonly links: readonly Link[];
}

export interface Grid extends Component {
  /** The value of a row that identifies it. */
  readonly key: string;
  readonly sort?: string;
  readonly isDescending: boolean;
  /** The route that a row leads to, with its `id`. */
  readonly rowAction?: string;
  readonly columns: readonly Column[];
}

export interface Form extends Component {
  /** Without it, the form makes no new records. */
  readonly newTitle?: string;
  readonly fieldsets: readonly Fieldset[];
}
