import type { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import type { Context, Diagnostic } from 'vitrine';
import type RuleNode from './RuleNode';

/**
 * One top-level key of the rules file. List it in di.xml under `sections` of `Magento\Rule\Model\RuleFile`, with the
 * key as the item's name. Sections are imported in `sortOrder`, in one transaction.
 */
export default interface RuleSection {
  /** Replaces what is stored, through `context.transaction`, and gives a summary such as `4 cart rules`. */
  import(node: RuleNode, context: TransactionContext, report: (diagnostic: Diagnostic) => void): Promise<string>;
  /** What `import` would take. */
  export(context: Context): Promise<unknown>;
}

export const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;
