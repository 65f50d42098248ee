import type { Row, Submission } from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import RowsEditor, { fromRows, type RowsColumn, toRows } from 'Vitrine_ServiceContract/Model/RowsEditor';
import { inject, type Request } from 'vitrine';
import { isAttributeCode } from '../../Attribute';
import AttributeRepository from '../../AttributeRepository';
import type { Panel, Shown } from './panel';

/** The attributes that shoppers see. Internal ones have fields of their own, or none, and are kept. */
export default class Attributes extends RowsEditor implements Panel {
  private readonly attributes = inject(AttributeRepository);

  protected async columns(request: Request): Promise<RowsColumn[]> {
    const known = [...(await this.attributes.getAll(request)).values()];
    const options = known.flatMap(({ code, label }) =>
      this.attributes.isInternal(code) ? [] : { value: code, label },
    );
    return [
      { id: 'code', label: request.translate('Attribute Code'), type: 'text', options },
      { id: 'value', label: request.translate('Value'), type: 'text' },
    ];
  }

  load({ own }: Shown): Row {
    const shown = Object.entries(own.attributes ?? {}).filter(([code]) => !this.attributes.isInternal(code));
    return { attributes: fromRows(shown.map(([code, value]) => ({ code, value }))) };
  }

  apply({ own, store }: Shown, { changes }: Submission): void {
    if (changes.attributes === undefined) return;
    const values = new Map(Object.entries(own.attributes ?? {}).filter(([code]) => this.attributes.isInternal(code)));
    for (const { code = '', value = '' } of toRows(changes.attributes)) {
      if (!isAttributeCode(code) || this.attributes.isInternal(code))
        refuse('attributes', '"%code" cannot be a code here. Use letters, digits and underscores.', { code });
      if (values.has(code)) refuse('attributes', '"%sku" is listed twice.', { sku: code });
      // In a store view, an empty value hides the shared one.
      if (value || store) values.set(code, value);
    }
    own.attributes = values.size ? Object.fromEntries(values) : undefined;
  }
}
