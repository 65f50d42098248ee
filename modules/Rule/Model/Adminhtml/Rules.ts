import ProductOptions from 'Magento_Catalog/Model/Adminhtml/Product/Options';
import { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import GroupRepository from 'Magento_Customer/Model/GroupRepository';
import { endOf, startOf } from 'Magento_Directory/Model/store-time';
import {
  type FormProvider,
  type GridProvider,
  listOf,
  numericId,
  type Option,
  type Row,
  type Submission,
  type Values,
} from 'Vitrine_ServiceContract/Model/admin';
import { refuse } from 'Vitrine_ServiceContract/Model/admin-values';
import { type Context, Database, DiagnosticError, EventManager, inject, type Request } from 'vitrine';
import type { RuleHeader } from '../RuleHeaders';
import RuleNode from '../RuleNode';
import RuleStorage from '../RuleStorage';

function statusOf({ is_active, from_date: from, to_date: to }: RuleHeader, { now, store }: Request): string {
  if (!is_active) return 'inactive';
  if (to && endOf(to, store.timeZone) <= Number(now)) return 'ended';
  return from && startOf(from, store.timeZone) > Number(now) ? 'scheduled' : 'running';
}

/** With none chosen, a rule is for all, as in the rules file. */
const scopeIn = (value?: string): string[] | undefined => (value ? listOf(value) : undefined);

/** The grid and form of one kind of rule. A rule is checked by the reader of the rules file, so both take the same. */
export default abstract class Rules<Rule extends RuleHeader> implements GridProvider, FormProvider {
  private readonly db = inject(Database);
  private readonly storage = inject(RuleStorage);
  private readonly events = inject(EventManager);
  private readonly groups = inject(GroupRepository);
  private readonly products = inject(ProductOptions);
  protected abstract readonly section: string;

  /** The values of the form, beside those of the header. */
  protected abstract present(rule: Rule): Row;
  /** The rule as the file has it, beside the header. `others` are the rest of the section. */
  protected abstract compose(values: Values, others: readonly Rule[]): object;
  protected abstract readRules(list: RuleNode, context: Context, request: Request): Promise<Rule[]>;

  statuses(request: Request): Option[] {
    return [
      { value: 'running', label: request.translate('Running'), tone: 'success' },
      { value: 'scheduled', label: request.translate('Scheduled'), tone: 'info' },
      { value: 'ended', label: request.translate('Ended'), tone: 'warning' },
      { value: 'inactive', label: request.translate('Inactive'), tone: 'neutral' },
    ];
  }

  async customerGroups(request: Request): Promise<Option[]> {
    return (await this.groups.getAll(request)).map(({ id, code }) => ({ value: String(id), label: code }));
  }

  websites(): Option[] {
    return this.products.websites();
  }

  async getAll(request: Request): Promise<Row[]> {
    return (await this.stored(request)).map((rule) => this.rowOf(rule, request));
  }

  async load(request: Request, id: string): Promise<Row | undefined> {
    const rule = (await this.stored(request)).find(({ rule_id }) => rule_id === numericId(id));
    return rule && this.rowOf(rule, request);
  }

  save(request: Request, { id, values }: Submission): Promise<number> {
    return this.change(request, async (rules, context) => {
      const index = id ? rules.findIndex(({ rule_id }) => rule_id === numericId(id)) : rules.length;
      if (index < 0) refuse(undefined, 'That is no longer possible.');
      const { name, description, from_date, to_date, is_active, stop_rules_processing, sort_order } = values;
      if (from_date && to_date && endOf(to_date, 'UTC') <= startOf(from_date, 'UTC'))
        refuse('to_date', 'It ends before it starts.');
      if (values.simple_action?.endsWith('percent') && Number(values.discount_amount) > 100)
        refuse('discount_amount', 'A percentage is at most 100.');
      const given = {
        ...{ name, description, from_date, to_date, is_active, stop_rules_processing, sort_order },
        rule_id: id ? numericId(id) : (await this.lastId(rules, context)) + 1,
        customer_group_ids: scopeIn(values.customer_group_ids),
        website_ids: scopeIn(values.website_ids),
        ...this.compose(values, rules.toSpliced(index, 1)),
      };
      rules.splice(index, 1, ...(await this.check(given, context, request)));
      return given.rule_id;
    });
  }

  delete(request: Request, ids: readonly string[]): Promise<number> {
    return this.change(request, async (rules, context) => {
      // Orders name the rules that they got, so no id is used twice.
      await this.storage.write(context.transaction, `${this.section}_last_id`, await this.lastId(rules, context));
      const kept = rules.filter(({ rule_id }) => !ids.includes(String(rule_id)));
      return rules.splice(0, rules.length, ...kept).length - kept.length;
    });
  }

  enable(request: Request, ids: readonly string[]): Promise<number> {
    return this.turn(request, ids, 1);
  }

  disable(request: Request, ids: readonly string[]): Promise<number> {
    return this.turn(request, ids, 0);
  }

  private turn(request: Request, ids: readonly string[], is_active: 0 | 1): Promise<number> {
    return this.change(request, async (rules) => {
      const chosen = rules.filter(({ rule_id }) => ids.includes(String(rule_id)));
      for (const rule of chosen) Object.assign(rule, { is_active });
      return chosen.length;
    });
  }

  private rowOf(rule: Rule, request: Request): Row {
    const { rule_id: id, name, description, from_date, to_date, is_active, stop_rules_processing, sort_order } = rule;
    return {
      ...{ id, name, description, from_date, to_date, is_active, stop_rules_processing, sort_order },
      status: statusOf(rule, request),
      customer_group_ids: rule.customer_group_ids.join(),
      website_ids: rule.website_ids.join(),
      ...this.present(rule),
    };
  }

  private async stored(context: Context): Promise<Rule[]> {
    return (await this.storage.read<Rule[]>(context, this.section)) ?? [];
  }

  private async lastId(rules: readonly Rule[], context: Context): Promise<number> {
    const noted = (await this.storage.read<number>(context, `${this.section}_last_id`)) ?? 0;
    return rules.reduce((last, { rule_id }) => Math.max(last, rule_id), noted);
  }

  private async check(rule: object, context: Context, request: Request): Promise<Rule[]> {
    // Where a file has its name, the form has the field to blame.
    const form = { value: {}, sourceOf: (path: readonly unknown[]) => ({ file: String(path[1]), line: 1 }) };
    try {
      return await this.readRules(new RuleNode(form, [rule]), context, request);
    } catch (thrown) {
      const [problem] = thrown instanceof DiagnosticError ? thrown.diagnostics : [];
      if (!problem) throw thrown;
      return refuse(problem.file, '%reason', { reason: problem.message });
    }
  }

  /** `work` changes the list in place. */
  private change<T>(request: Request, work: (rules: Rule[], context: TransactionContext) => Promise<T>): Promise<T> {
    return this.db.transaction().execute(async (transaction) => {
      const context = new TransactionContext(request.store, transaction);
      const rules = await this.stored(context);
      const result = await work(rules, context);
      await this.storage.write(transaction, this.section, rules);
      await this.events.dispatch('catalog_price_terms_save_after', { transaction });
      return result;
    });
  }
}
