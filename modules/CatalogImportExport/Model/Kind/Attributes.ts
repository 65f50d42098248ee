import type { AttributeData, AttributeOptionData, Labelled } from 'Magento_Catalog/Model/Attribute';
import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import AttributeWriter from 'Magento_Catalog/Model/AttributeWriter';
import { inject, type Queryable, StoreManager } from 'vitrine';
import { refuse } from '../Cell/CellError';
import { type Codec, flag, integer, storeCode, text, verbatim } from '../Cell/codecs';
import type { FileKind } from '../FileKind';
import type ImportFile from '../ImportFile';
import type ImportRow from '../ImportRow';
import type ImportRun from '../ImportRun';
import { attributeCode } from '../Product/child-codecs';

const HEADER = [
  'attribute_code',
  'store_view_code',
  'option',
  'label',
  'swatch',
  'position',
  'is_visible_on_front',
  'is_filterable',
];

const code: Codec<string> = { ...verbatim, parse: (cell) => attributeCode(cell.toLowerCase()) };
const colour: Codec<string> = {
  ...verbatim,
  parse: (cell) => (/^#([\da-f]{3}){1,2}$/i.test(cell) ? cell : refuse(cell, 'is not a colour such as #364a70')),
};

function readLabel(row: ImportRow, target: Labelled, store?: string): void {
  if (store) {
    target.storeLabels ??= {};
    row.copy('label', text, target.storeLabels, store);
  } else row.copy('label', text, target, 'label');
}

const cell = <T>(codec: Codec<T>, value: T | undefined): string => (value === undefined ? '' : codec.format(value));

function* labelRows(attribute: string, option: string, { label, storeLabels = {} }: Labelled, rest: string[]) {
  yield [attribute, '', text.format(option), cell(text, label), ...rest];
  for (const [store, own] of Object.entries(storeLabels))
    yield [attribute, store, text.format(option), text.format(own), ...rest.map(() => '')];
}

/** Labels, swatches and order. A row without an option is about the attribute itself. */
export default class Attributes implements FileKind {
  readonly requiredColumns = ['attribute_code'];
  readonly foreignColumns = ['sku'];
  private readonly stores = inject(StoreManager);
  private readonly repository = inject(AttributeRepository);
  private readonly writer = inject(AttributeWriter);

  async import(file: ImportFile, { change }: ImportRun): Promise<string> {
    file.warnOfColumnsBesides(HEADER);
    const named = new Set<AttributeData>();
    for await (const row of file.rows()) {
      const name = row.require('attribute_code', code);
      const store = row.read('store_view_code', storeCode(this.stores));
      if (!name || row.hasErrors) continue;
      const attribute = await this.writer.ensure(change, name, '');
      named.add(attribute);
      const value = row.text('option');
      if (value) {
        const option: AttributeOptionData = attribute.options.get(value) ?? {};
        attribute.options.set(value, option);
        readLabel(row, option, store);
        row.copy('swatch', colour, option, 'swatch');
        row.copy('position', integer, option, 'position');
      } else {
        if (row.raw('swatch') || row.raw('position')) row.error('option', 'A swatch or a position needs an option.');
        readLabel(row, attribute, store);
        row.copy('is_visible_on_front', flag, attribute, 'isVisible');
        row.copy('is_filterable', flag, attribute, 'isFilterable');
      }
    }
    for (const attribute of named) await this.writer.save(change, attribute);
    return `${named.size} ${named.size === 1 ? 'attribute' : 'attributes'}`;
  }

  async *export(db: Queryable): AsyncGenerator<string[]> {
    yield HEADER;
    for (const [name, attribute] of await this.repository.loadData(db)) {
      yield* labelRows(name, '', attribute, [
        '',
        '',
        cell(flag, attribute.isVisible),
        cell(flag, attribute.isFilterable),
      ]);
      for (const [value, option] of attribute.options)
        yield* labelRows(name, value, option, [option.swatch ?? '', cell(integer, option.position), '', '']);
    }
  }
}
