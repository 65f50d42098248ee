import { Template } from 'vitrine';

/** Renders the `pager` variable that its parent gives it, as made by Model/pagination. */
export default class Pager extends Template {
  protected override template = 'Magento_Theme::html/pager.phtml';
}
