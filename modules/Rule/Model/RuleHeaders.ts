import CatalogReader from 'Magento_Catalog/Model/CatalogReader';
import GroupRepository from 'Magento_Customer/Model/GroupRepository';
import { endOf, startOf } from 'Magento_Directory/Model/store-time';
import { type Context, inject, StoreManager } from 'vitrine';
import type RuleNode from './RuleNode';

/** What catalog rules and cart rules have in common, under Magento's names. */
export interface RuleHeader {
  readonly rule_id: number;
  readonly name: string;
  readonly description: string;
  readonly from_date: string | null;
  readonly to_date: string | null;
  readonly is_active: 0 | 1;
  readonly stop_rules_processing: 0 | 1;
  readonly sort_order: number;
  readonly customer_group_ids: readonly number[];
  /** Website codes, which outlast a change of their order. */
  readonly website_ids: readonly string[];
}

export const HEADER_KEYS: readonly (keyof RuleHeader)[] = [
  'rule_id',
  'name',
  'description',
  'from_date',
  'to_date',
  'is_active',
  'stop_rules_processing',
  'sort_order',
  'customer_group_ids',
  'website_ids',
];

/** The active rules of a website and group, in the order in which they apply. Their dates are not looked at. */
export function rulesFor<T extends RuleHeader>(rules: readonly T[], { store }: Context, groupId: number): T[] {
  return rules
    .filter((rule) => rule.is_active && rule.website_ids.includes(store.website))
    .filter((rule) => rule.customer_group_ids.includes(groupId))
    .sort((a, b) => a.sort_order - b.sort_order || a.rule_id - b.rule_id);
}

export default class RuleHeaders {
  private readonly reader = inject(CatalogReader);
  private readonly groups = inject(GroupRepository);
  private readonly websites = [...new Set(inject(StoreManager).all.map(({ website }) => website))];

  /** Each rule of a list with its header. A rule that leaves out its groups or websites is for all. */
  async read(list: RuleNode, context: Context): Promise<{ node: RuleNode; header: RuleHeader }[]> {
    const groups = await this.groups.load(context, this.reader.db(context));
    const groupOptions = groups.map(({ id, code }) => ({ id, code, value: id }));
    const websiteOptions = this.websites.map((code, index) => ({ id: index + 1, code, value: code }));
    const ids = new Set<number>();
    return list.list().map((node, index) => {
      const header: RuleHeader = {
        rule_id: node.get('rule_id').integer(index + 1),
        name: node.get('name').text(),
        description: node.get('description').text(''),
        from_date: node.get('from_date').date(),
        to_date: node.get('to_date').date(),
        is_active: node.get('is_active').flag(true) ? 1 : 0,
        stop_rules_processing: node.get('stop_rules_processing').flag() ? 1 : 0,
        sort_order: node.get('sort_order').integer(0),
        customer_group_ids: pick(node.get('customer_group_ids'), groupOptions, 'customer group'),
        website_ids: pick(node.get('website_ids'), websiteOptions, 'website'),
      };
      const { rule_id: id, from_date: from, to_date: to } = header;
      if (ids.has(id)) node.get('rule_id').refuse('rules/duplicate', `Two rules have the id ${id}.`);
      ids.add(id);
      if (from && to && endOf(to, 'UTC') <= startOf(from, 'UTC'))
        node.get('to_date').refuse('rules/bad-value', `The rule ends on ${to}, before it starts on ${from}.`);
      return { node, header };
    });
  }

  /** A rule for the file, with Magento's numbers in place of website codes. */
  export<T extends RuleHeader>(rule: T): Omit<T, 'website_ids'> & { website_ids: (number | string)[] } {
    return { ...rule, website_ids: rule.website_ids.map((code) => this.websites.indexOf(code) + 1 || code) };
  }
}

function pick<T>(node: RuleNode, options: readonly { id: number; code: string; value: T }[], noun: string): T[] {
  if (node.isEmpty) return options.map(({ value }) => value);
  return node.oneOrMore().map((item) => {
    const wanted = item.text().toLowerCase();
    const found = options.find(({ id, code }) => String(id) === wanted || code.toLowerCase() === wanted);
    if (found) return found.value;
    const known = options.map(({ id, code }) => `${id} (${code})`).join(', ');
    return item.refuse('rules/unknown-scope', `There is no ${noun} "${item.text()}".`, `There are: ${known}.`);
  });
}
