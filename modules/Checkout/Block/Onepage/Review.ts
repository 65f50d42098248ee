import View from 'Magento_Sales/Block/Order/View';
import type { Proposal } from '../../Model/Placement';

export default class Review extends View {
  get proposal(): Proposal {
    return this.request.registry.get('checkout_proposal') as Proposal;
  }
}
