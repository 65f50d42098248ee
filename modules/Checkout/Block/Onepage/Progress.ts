import { STEP_ROUTES, type Step, stepsOf } from '../../Model/steps';
import Cart from '../Cart';

export default class Progress extends Cart {
  getSteps(): { code: Step; url: string; isDone: boolean; isCurrent: boolean }[] {
    const steps = this.quote ? stepsOf(this.quote) : [];
    const position = steps.indexOf(this.request.registry.get('checkout_step') as Step);
    return steps.map((code, index) => ({
      code,
      url: this.request.store.url(STEP_ROUTES[code]),
      isDone: index < position,
      isCurrent: index === position,
    }));
  }
}
