import { type Controller, Result } from 'vitrine';

export default class Index implements Controller {
  execute(): Result {
    return Result.page();
  }
}
