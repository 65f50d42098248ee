import type { OrderEvent } from 'Magento_Sales/Model/OrderPlacer';
import { inject, type Observer } from 'vitrine';
import RuleUses from '../Model/RuleUses';

/** An order of which a part was paid or shipped keeps its uses. */
export default class ReturnUses implements Observer<OrderEvent> {
  private readonly uses = inject(RuleUses);

  async execute({ order, transaction }: OrderEvent): Promise<void> {
    if (order.state === 'canceled') await this.uses.giveBack(order, transaction);
  }
}
