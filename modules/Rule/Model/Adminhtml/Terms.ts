import CategoryOptions from 'Magento_Catalog/Model/Adminhtml/CategoryOptions';
import ProductOptions from 'Magento_Catalog/Model/Adminhtml/Product/Options';
import AttributeRepository from 'Magento_Catalog/Model/AttributeRepository';
import type { Option } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';
import type { Comparison, Control, Group } from './vocabulary';

const OPERATORS_BY_KIND = {
  text: ['==', '!=', '()', '!()', '{}', '!{}', '>=', '<=', '>', '<', '<=>'],
  number: ['>=', '<=', '>', '<', '==', '!=', '<=>'],
  categories: ['()', '!()'],
};

/** The parts that catalog rules and cart rules build their vocabularies from. */
export default class Terms {
  private readonly attributes = inject(AttributeRepository);
  private readonly categories = inject(CategoryOptions);
  private readonly products = inject(ProductOptions);

  /** `stored` is kept on offer, whatever the kind. */
  operator(request: Request, kind: Comparison['kind'], stored?: string): Control {
    const labels = new Map([
      ['==', request.translate('is')],
      ['!=', request.translate('is not')],
      ['()', request.translate('is one of')],
      ['!()', request.translate('is none of')],
      ['{}', request.translate('contains')],
      ['!{}', request.translate('does not contain')],
      ['>=', request.translate('is at least')],
      ['<=', request.translate('is at most')],
      ['>', request.translate('is more than')],
      ['<', request.translate('is less than')],
      ['<=>', request.translate('has no value')],
    ]);
    const offered = new Set([...OPERATORS_BY_KIND[kind], ...(stored ? [stored] : [])]);
    const options = [...offered].map((value) => ({ value, label: labels.get(value) ?? value }));
    return { key: 'operator', label: request.translate('Comparison'), options };
  }

  aggregator(request: Request, all: string, any: string): Control {
    const options = [
      { value: 'all', label: all },
      { value: 'any', label: any },
    ];
    return { key: 'aggregator', label: request.translate('How many must hold'), options };
  }

  outcome(request: Request, yes: string, no: string): Control {
    const options = [
      { value: '1', label: yes },
      { value: '0', label: no },
    ];
    return { key: 'value', label: request.translate('Outcome'), options };
  }

  combination(request: Request, type: string): Group {
    const controls = [
      this.aggregator(request, request.translate('Each of these'), request.translate('At least one of these')),
      this.outcome(request, request.translate('is true'), request.translate('is false')),
    ];
    return { kind: 'group', type, label: request.translate('A group of conditions'), controls };
  }

  async ofProducts(request: Request, type: string): Promise<Comparison[]> {
    const term = (kind: Comparison['kind'], attribute: string, label: string, options?: Option[]): Comparison => {
      return { kind, type, attribute, label, options };
    };
    const attributes = [...(await this.attributes.getAll(request)).values()]
      .filter(({ code }) => !this.attributes.isInternal(code))
      .sort((a, b) => a.label.localeCompare(b.label));
    const taxClasses = (await this.products.taxClasses(request)).filter(({ value }) => value);
    return [
      term('categories', 'category_ids', request.translate('Category'), await this.categories.toOptionArray()),
      term('text', 'sku', request.translate('SKU')),
      term('text', 'name', request.translate('Name')),
      term('text', 'type_id', request.translate('Type'), this.products.types(request)),
      term('number', 'price', request.translate('Price')),
      term('number', 'special_price', request.translate('Special Price')),
      term('number', 'weight', request.translate('Weight')),
      term('text', 'tax_class_id', request.translate('Tax Class'), taxClasses),
      ...attributes.map(({ code, label, options }) => term('text', code, label, [...options.values()])),
    ];
  }
}
