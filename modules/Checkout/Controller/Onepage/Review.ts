import { inject, type Request, Result } from 'vitrine';
import Placement from '../../Model/Placement';
import StepPage from '../StepPage';

export default class Review extends StepPage {
  override readonly methods = ['GET'];
  protected readonly step = 'review';
  private readonly placement = inject(Placement);

  protected async serve(request: Request): Promise<Result> {
    const proposal = await this.placement.propose(request);
    request.registry.set('checkout_proposal', proposal).set('current_order', proposal.draft);
    return Result.page();
  }
}
