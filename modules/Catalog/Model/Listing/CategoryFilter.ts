import type { Context } from 'vitrine';
import { listingTag } from '../cache-tags';
import { keep, marksOf } from './ids';
import type ListingIndex from './ListingIndex';
import type { ListingModifier, ListingScope, Narrowing } from './query';
import type Selection from './Selection';

/** The filter `cat`: the id of a category that must also list the product. */
export default class CategoryFilter implements ListingModifier {
  filter({ filters }: ListingScope, context: Context, index: ListingIndex): Narrowing | undefined {
    const categoryIds = (filters?.cat ?? []).map(Number).filter(Number.isSafeInteger);
    if (!categoryIds.length) return undefined;
    context.dependencies.tag(...categoryIds.map(listingTag));
    const marks = categoryIds.map((id) => marksOf(index.members(id), index.idLimit));
    return (ids) => keep(ids, (id) => marks.some((members) => members[id]));
  }

  /** For each category, the products that it lists, under every filter but this one. */
  count(selection: Selection, categoryIds: readonly number[]): number[] {
    if (!categoryIds.length) return [];
    const { index } = selection;
    const marks = marksOf(selection.without('category'), index.idLimit);
    return categoryIds.map((categoryId) => {
      const members = index.members(categoryId);
      let count = 0;
      for (let at = 0; at < members.length; at++) count += marks[members[at] ?? 0] ?? 0;
      return count;
    });
  }
}
