import CartError from 'Magento_Quote/Model/CartError';
import type { OrderDraft } from 'Magento_Sales/Model/Order';
import type { OrderEvent } from 'Magento_Sales/Model/OrderPlacer';
import { inject, type Observer } from 'vitrine';
import RuleUses from '../Model/RuleUses';

/** Another order may have taken the last use since the cart was priced. */
export default class CheckUses implements Observer<OrderEvent<OrderDraft>> {
  private readonly uses = inject(RuleUses);

  async execute({ order, transaction }: OrderEvent<OrderDraft>): Promise<void> {
    for (const rule of await this.uses.rulesOf(order, transaction))
      if (!(await this.uses.hasUseLeft(rule, order, transaction)))
        throw new CartError('A discount in your order has been used up. Please check the new total.');
  }
}
