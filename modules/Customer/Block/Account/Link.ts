import ThemeLink from 'Magento_Theme/Block/Html/Link';
import type { Html } from 'vitrine';
import { GUEST_GROUP_ID, groupIdOf } from '../../Model/GroupRepository';

/** A link for `guests` or for `customers`, as the argument `shown_to` says. Pages vary by group, so they stay shared. */
export default class Link extends ThemeLink {
  // So that the header's links are the same on every page, and kept once.
  override isCurrent(): boolean {
    return false;
  }

  protected override render(): Html | string {
    const visitors = groupIdOf(this.request) === GUEST_GROUP_ID ? 'guests' : 'customers';
    return this.getData('shown_to', visitors) === visitors ? super.render() : '';
  }
}
