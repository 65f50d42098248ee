export type FormValues = Readonly<Record<string, string | undefined>>;

export interface FormError {
  /** Absent for a refusal of the whole form. */
  readonly field?: string;
  /** Already translated. */
  readonly text: string;
}

/** What a form shows: its first values, or what was posted and why it was refused. */
export default class FormState {
  constructor(
    private readonly values: FormValues = {},
    readonly errors: readonly FormError[] = [],
  ) {}

  value(name: string): string {
    return this.values[name] ?? '';
  }

  error(name: string): string | undefined {
    return this.errors.find(({ field }) => field === name)?.text;
  }

  /** As `FieldReader.within` names a field. */
  nameIn(group: string, name: string): string {
    return group ? `${group}[${name}]` : name;
  }

  /** `billing[city]` is `billing-city`. */
  idOf(name: string): string {
    return name.replace('[', '-').replace(']', '');
  }
}
