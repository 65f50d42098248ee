import ConditionsEditor from 'Magento_Rule/Model/Adminhtml/ConditionsEditor';
import type { Vocabulary } from 'Magento_Rule/Model/Adminhtml/vocabulary';
import type { Request } from 'vitrine';

const TYPES = 'Magento\\CatalogRule\\Model\\Rule\\Condition';

export default class ProductConditions extends ConditionsEditor {
  protected async vocabulary(request: Request): Promise<Vocabulary> {
    const comparisons = await this.terms.ofProducts(request, `${TYPES}\\Product`);
    return [this.terms.combination(request, `${TYPES}\\Combine`), ...comparisons];
  }
}
