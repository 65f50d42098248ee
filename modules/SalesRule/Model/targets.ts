import type Item from 'Magento_Quote/Model/Item';
import type CartRule from './CartRule';

/** What a rule acts on within one line: all of it, or the matching parts of a bundle that is priced by its parts. */
export function targetsOf({ actsOn }: CartRule, item: Item): readonly Item[] {
  if (actsOn(item)) return [item];
  return item.isPricedByChildren ? item.children.filter(actsOn) : [];
}
