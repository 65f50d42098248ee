import { Template } from 'vitrine';
import { currentCategory } from '../../Controller/page-subject';
import type Category from '../../Model/Category';

/** Any part of a category's page. */
export default class View extends Template {
  getCurrentCategory(): Category | undefined {
    return currentCategory(this.request);
  }

  getChildCategories(): Category[] {
    return this.getCurrentCategory()?.children.filter(({ isInMenu }) => isInMenu) ?? [];
  }
}
