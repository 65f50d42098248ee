import ConditionsEditor from 'Magento_Rule/Model/Adminhtml/ConditionsEditor';
import type { Comparison, Group, Vocabulary } from 'Magento_Rule/Model/Adminhtml/vocabulary';
import { inject, type Request } from 'vitrine';
import ItemConditions, { TYPES } from './ItemConditions';

const ofCart = (kind: Comparison['kind'], attribute: string, label: string): Comparison => {
  return { kind, type: `${TYPES}\\Address`, attribute, label };
};

export default class CartConditions extends ConditionsEditor {
  private readonly items = inject(ItemConditions);

  protected async vocabulary(request: Request): Promise<Vocabulary> {
    const inner = await this.items.vocabulary(request);
    return [
      this.terms.combination(request, `${TYPES}\\Combine`),
      this.found(request, inner),
      this.subselect(request, inner),
      ofCart('number', 'base_subtotal', request.translate('Subtotal')),
      ofCart('number', 'base_subtotal_with_discount', request.translate('Subtotal after discounts')),
      ofCart('number', 'base_subtotal_total_incl_tax', request.translate('Subtotal with tax')),
      ofCart('number', 'total_qty', request.translate('Number of pieces')),
      ofCart('number', 'weight', request.translate('Weight')),
      ofCart('text', 'shipping_method', request.translate('Shipping method’s code')),
      ofCart('text', 'payment_method', request.translate('Payment method’s code')),
      ofCart('text', 'country_id', request.translate('Country code')),
      ofCart('text', 'region', request.translate('Region')),
      ofCart('text', 'postcode', request.translate('Postcode')),
    ];
  }

  private found(request: Request, inner: Vocabulary): Group {
    const controls = [
      this.terms.outcome(request, request.translate('It has an item'), request.translate('It has no item')),
      this.matching(request),
    ];
    const label = request.translate('It has a certain item');
    return { kind: 'group', type: `${TYPES}\\Product\\Found`, label, controls, inner };
  }

  private subselect(request: Request, inner: Vocabulary): Group {
    const options = [
      { value: 'qty', label: request.translate('The quantity of the items') },
      { value: 'base_row_total', label: request.translate('The total of the items') },
      { value: 'base_row_total_incl_tax', label: request.translate('The total with tax of the items') },
    ];
    const label = request.translate('The total or quantity of certain items');
    const controls: Group['controls'] = [
      { key: 'attribute', label, options },
      this.matching(request),
      this.terms.operator(request, 'number'),
      { key: 'value', label: request.translate('Value') },
    ];
    return { kind: 'group', type: `${TYPES}\\Product\\Subselect`, label, controls, inner };
  }

  private matching(request: Request) {
    return this.terms.aggregator(
      request,
      request.translate('meeting all of these'),
      request.translate('meeting one of these'),
    );
  }
}
