import { Result } from 'vitrine';
import AccountPage from '../AccountPage';

export default class Index extends AccountPage {
  protected serve(): Result {
    return Result.page();
  }
}
