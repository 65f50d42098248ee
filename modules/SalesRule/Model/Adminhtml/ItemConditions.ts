import ConditionsEditor from 'Magento_Rule/Model/Adminhtml/ConditionsEditor';
import type { Comparison, Vocabulary } from 'Magento_Rule/Model/Adminhtml/vocabulary';
import type { Request } from 'vitrine';

export const TYPES = 'Magento\\SalesRule\\Model\\Rule\\Condition';

export default class ItemConditions extends ConditionsEditor {
  async vocabulary(request: Request): Promise<Vocabulary> {
    const type = `${TYPES}\\Product`;
    const figure = (attribute: string, label: string): Comparison => ({ kind: 'number', type, attribute, label });
    return [
      this.terms.combination(request, `${type}\\Combine`),
      figure('quote_item_qty', request.translate('Quantity in the cart')),
      figure('quote_item_price', request.translate('Price in the cart')),
      figure('quote_item_row_total', request.translate('Total of the line')),
      ...(await this.terms.ofProducts(request, type)),
    ];
  }
}
