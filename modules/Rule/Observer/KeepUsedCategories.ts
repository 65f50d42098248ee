import type { CategoryDeleteBefore } from 'Magento_Catalog/Model/CategoryDeleter';
import ServiceError from 'Vitrine_ServiceContract/Model/ServiceError';
import type { Observer } from 'vitrine';
import { splitList } from '../Model/Condition/comparison';
import type { ConditionData } from '../Model/Condition/types';

interface Conditional {
  readonly name: string;
  readonly conditions?: ConditionData | null;
  readonly actions?: ConditionData | null;
}

function categoriesIn(condition?: ConditionData | null): number[] {
  if (condition?.attribute === 'category_ids') return splitList(condition.value).map(Number);
  return condition?.conditions?.flatMap(categoriesIn) ?? [];
}

/** A rule that excludes a category would start to apply to its products if the category went. */
export default class KeepUsedCategories implements Observer<CategoryDeleteBefore> {
  async execute({ categoryIds, transaction }: CategoryDeleteBefore): Promise<void> {
    const sections = await transaction.selectFrom('rule_section').select('data').execute();
    const rules: Conditional[] = sections.flatMap(({ data }) => JSON.parse(data));
    for (const { name, conditions, actions } of rules)
      if ([conditions, actions].flatMap(categoriesIn).some((id) => categoryIds.includes(id)))
        throw new ServiceError('input', 'The rule "%name" uses the category. Change the rule first.', { name });
  }
}
