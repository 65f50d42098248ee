// What the admin asks of a module. It is here, and not in Magento_Backend, so that a module with admin pages does not
// depend on that one. docs/admin.md describes it.

import type { Controller, Request } from 'vitrine';
import type { SearchCriteria } from './search-criteria';

/** One that states neither `aclResource` nor `openTo` is refused to everybody. */
export interface AdminController extends Controller {
  readonly aclResource?: string | ((request: Request) => string | undefined);
  readonly openTo?: 'everyone' | 'users';
  /** An id from menu.xml, for a page whose address is not below its entry's. */
  readonly activeMenu?: string;
  /** A further condition. It cannot admit anyone whom `aclResource` refuses. */
  isAllowed?(request: Request): boolean | Promise<boolean>;
}

export type Value = string | number | boolean | null | undefined;

/** A record's values, by the ids of its columns or fields. */
export type Row = Readonly<Record<string, Value>>;

/** Form values are text: a checkbox is `1` or `0`, a list has commas, and a decimal has a point and no spare zeros. */
export type Values = Readonly<Record<string, string>>;

export interface Option {
  readonly value: string;
  /** Already translated. */
  readonly label: string;
  /** Its level, if the options form a tree. */
  readonly depth?: number;
  /** Makes a grid show it as a badge: `success`, `info`, `warning`, `critical` or `neutral`. */
  readonly tone?: string;
}

export interface OptionSource {
  toOptionArray(request: Request): readonly Option[] | Promise<readonly Option[]>;
}

export interface RowPage {
  readonly items: readonly Row[];
  readonly total_count: number;
}

/** It has one of the two methods. The grid itself filters, sorts and pages what `getAll` gives. */
export interface GridProvider {
  getList?(request: Request, criteria: SearchCriteria): Promise<RowPage>;
  getAll?(request: Request): readonly Row[] | Promise<readonly Row[]>;
}

export interface Submission {
  /** Absent for a new record. */
  readonly id?: string;
  /** The code of the store view whose own values are edited. */
  readonly store?: string;
  /** What the user changed; for a new record, everything. */
  readonly changes: Values;
  /** The record as it is stored now, with the changes laid over it. */
  readonly values: Values;
}

export interface FormProvider {
  /** With `store`, only the values in which that store view differs. */
  load(request: Request, id: string, store?: string): Promise<Row | undefined>;
  /** Gives the record's id. To refuse, throw a `ServiceError`, or an `AggregateError` of them. */
  save(request: Request, submission: Submission): Promise<string | number>;
}

export const FIELD_TYPES = [
  ...(['text', 'textarea', 'html', 'email', 'password', 'integer', 'decimal', 'price', 'date'] as const),
  ...(['checkbox', 'select', 'checkboxes', 'static'] as const),
];

export interface Field {
  readonly id: string;
  readonly label: string;
  readonly type: (typeof FIELD_TYPES)[number];
  readonly note?: string;
  readonly isRequired?: boolean;
  /** Whether a store view can have its own value. */
  readonly isScoped?: boolean;
  /** Whether only store views have it. */
  readonly isOnlyScoped?: boolean;
  /** Whether it shares a line with its neighbour. */
  readonly isHalf?: boolean;
  readonly min?: number;
  readonly max?: number;
  readonly maxLength?: number;
  readonly default?: string;
  readonly options?: readonly Option[];
  readonly editor?: FieldEditor;
}

/** A control of a module's own. A submit button named `refresh` shows the form again without saving it. */
export interface FieldEditor {
  /** It gets `field`, with `name`, `value` and `details`. */
  readonly template: string;
  /** The value, from the inputs that the template printed. */
  read(request: Request, name: string): string | Promise<string>;
  /** What the template gets as `field.details`. */
  describe?(request: Request, value: string): unknown;
}

/** A `backend_model` of system.xml. */
export interface SettingBackend {
  /** Gives the value to store. To refuse, throw a `ServiceError`. */
  beforeSave(request: Request, value: string): string | Promise<string>;
}

export const listOf = (value = ''): string[] => value.split(',').filter(Boolean);

/** The number that a record's id stands for, or 0, which no record has. */
export const numericId = (id = ''): number => (/^\d{1,9}$/.test(id) ? Number(id) : 0);
