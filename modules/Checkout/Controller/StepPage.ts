import { FORM_METHODS } from 'Magento_Customer/Controller/answer-form';
import type Quote from 'Magento_Quote/Model/Quote';
import { type Controller, inject, type Request, Result } from 'vitrine';
import Cart from '../Model/Cart';
import Progress from '../Model/Progress';
import { STEP_ROUTES, type Step, stepsOf } from '../Model/steps';

/** A step of the checkout, which opens only once those before it are done. */
export default abstract class StepPage implements Controller {
  readonly methods = FORM_METHODS;
  protected readonly cart = inject(Cart);
  private readonly progress = inject(Progress);
  protected abstract readonly step: Step;

  protected abstract serve(request: Request, quote: Quote): Promise<Result>;

  async execute(request: Request): Promise<Result> {
    const quote = await this.cart.getQuote(request);
    const detour = await this.progress.detour(request, quote, this.step);
    if (detour) return Result.redirect(detour);
    request.registry.set('checkout_step', this.step);
    return this.serve(request, quote);
  }

  protected toNextStep(request: Request, quote: Quote): Result {
    const steps = stepsOf(quote);
    return Result.redirect(request.store.url(STEP_ROUTES[steps[steps.indexOf(this.step) + 1] ?? 'review']));
  }
}
