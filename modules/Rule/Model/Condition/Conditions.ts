import { argument, type Context, didYouMean, fail } from 'vitrine';
import type RuleNode from '../RuleNode';
import type { ConditionData, ConditionType, Test } from './types';

/** Reads Magento's condition trees, and turns them into functions. */
export default class Conditions {
  private readonly types = new Map(Object.entries(argument<Record<string, ConditionType<never>>>('types', {})));

  /** `null` for a rule without conditions. */
  async read(node: RuleNode, subject: string, context: Context): Promise<ConditionData | null> {
    if (node.isEmpty) return null;
    const name = node.get('type').text();
    const usable = [...this.types].filter(([, { subjects }]) => subjects?.includes(subject) ?? true);
    const type = new Map(usable).get(name);
    if (type) return type.read(node, { context, subject, engine: this });
    const names = usable.map(([known]) => known);
    const remedy = didYouMean(name, names) ?? `Supported here: ${names.join(', ')}.`;
    return node
      .get('type')
      .refuse('rules/unsupported-condition', `The condition "${name}" is not supported here.`, remedy);
  }

  /** Call it within `remember`: it tags the context with what it reads. */
  async compile<Subject>(data: ConditionData | null, subject: string, context: Context): Promise<Test<Subject>> {
    if (!data) return () => true;
    const type = this.types.get(data.type) as ConditionType<Subject> | undefined;
    if (type) return type.compile(data, { context, subject, engine: this });
    const remedy = 'Enable the module that provides it, or import the rules again without it.';
    return fail('rules/unsupported-condition', `A stored rule has the condition "${data.type}".`, undefined, remedy);
  }
}
