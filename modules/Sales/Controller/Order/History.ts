import AccountPage from 'Magento_Customer/Controller/AccountPage';
import { Result } from 'vitrine';

export default class History extends AccountPage {
  protected serve(): Result {
    return Result.page();
  }
}
