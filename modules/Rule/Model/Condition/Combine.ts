import type RuleNode from '../RuleNode';
import type { ConditionData, ConditionScope, ConditionType, Test } from './types';

/** "If ALL (or ANY) of these conditions are TRUE (or FALSE)". With none, it holds. */
export default class Combine<Subject> implements ConditionType<Subject> {
  async read(node: RuleNode, { engine, subject, context }: ConditionScope): Promise<ConditionData> {
    const conditions: ConditionData[] = [];
    for (const child of node.get('conditions').list())
      conditions.push((await engine.read(child, subject, context)) ?? child.expected('a condition'));
    return {
      type: node.get('type').text(),
      aggregator: node.get('aggregator').oneOf(['all', 'any'], 'all'),
      value: node.get('value').flag(true) ? '1' : '0',
      conditions,
    };
  }

  async compile(data: ConditionData, { engine, subject, context }: ConditionScope): Promise<Test<Subject>> {
    const tests = await Promise.all(
      (data.conditions ?? []).map((child) => engine.compile<Subject>(child, subject, context)),
    );
    const wanted = data.value !== '0';
    const method = data.aggregator === 'any' && tests.length ? 'some' : 'every';
    const test = (tested: Subject): boolean => tests[method]((child) => child(tested) === wanted);
    return Object.assign(test, { fingerprint: tests.map(({ fingerprint }) => fingerprint) });
  }
}
