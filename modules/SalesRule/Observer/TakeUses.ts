import type { OrderEvent } from 'Magento_Sales/Model/OrderPlacer';
import { inject, type Observer } from 'vitrine';
import RuleUses from '../Model/RuleUses';

export default class TakeUses implements Observer<OrderEvent> {
  private readonly uses = inject(RuleUses);

  execute({ order, transaction }: OrderEvent): Promise<void> {
    return this.uses.take(order, transaction);
  }
}
