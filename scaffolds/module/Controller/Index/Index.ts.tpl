import { type Controller, Result } from 'vitrine';

/** Answers at /__ROUTE__ with the layout handle __ROUTE___index_index. */
export default class Index implements Controller {
  execute(): Result {
    return Result.page();
  }
}
