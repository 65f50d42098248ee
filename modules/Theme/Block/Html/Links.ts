import { Template } from 'vitrine';

/** A list whose children are its items. */
export default class Links extends Template {
  protected override template = 'Magento_Theme::html/links.phtml';
}
