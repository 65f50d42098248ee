import type { Field, FieldEditor, Values } from 'Vitrine_ServiceContract/Model/admin';
import { inject, ObjectManager, type Request } from 'vitrine';
import Components from '../Ui/Components';
import type { FieldDeclaration, Fieldset, Form } from '../Ui/declarations';

export interface ResolvedFieldset extends Omit<Fieldset, 'fields'> {
  readonly fields: readonly Field[];
}

/** `if="name"` asks for a value of the record other than nothing and `0`; `if="!name"` for the opposite. */
export function holds(condition: string | undefined, values: Values): boolean {
  if (condition?.startsWith('!')) return !holds(condition.slice(1), values);
  return !condition || (Boolean(values[condition]) && values[condition] !== '0');
}

/** Finds the fields that a form has for one record, translated and with their options. */
export default class Fieldsets {
  private readonly components = inject(Components);
  private readonly objects = inject(ObjectManager);

  /** `stored` is absent for a new record. */
  of(request: Request, form: Form, stored?: Values): Promise<ResolvedFieldset[]> {
    const applies = ({ condition }: { condition?: string }): boolean => holds(condition, stored ?? {});
    return Promise.all(
      form.fieldsets.filter(applies).map(async (fieldset) => {
        const { label, note, source, at } = fieldset;
        const declared = fieldset.fields.filter(applies).map((field) => this.resolve(request, field, !stored));
        const added = source ? await this.components.call<Field[]>(source, at, request, stored ?? {}) : [];
        return {
          ...fieldset,
          label: label && request.translate(label),
          note: note && request.translate(note),
          fields: [...(await Promise.all(declared)), ...added],
        };
      }),
    );
  }

  private async resolve(request: Request, field: FieldDeclaration, isNew: boolean): Promise<Field> {
    const { label, note, editor, at } = field;
    return {
      ...field,
      type: field.isFixed && !isNew ? 'static' : field.type,
      label: request.translate(label),
      note: note && request.translate(note),
      options: await this.components.optionsOf(request, field),
      editor: editor ? this.objects.get<FieldEditor>(editor, at) : undefined,
    };
  }
}
