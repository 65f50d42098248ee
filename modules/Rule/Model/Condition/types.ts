import type { Context } from 'vitrine';
import type RuleNode from '../RuleNode';
import type Conditions from './Conditions';

/** A condition as it is stored and exported: Magento's JSON. */
export interface ConditionData {
  /** Magento's class name. */
  readonly type: string;
  readonly attribute?: string;
  readonly operator?: string;
  readonly value?: string;
  readonly aggregator?: 'all' | 'any';
  readonly conditions?: readonly ConditionData[];
}

export interface Test<Subject> {
  (subject: Subject): boolean;
  /** Whatever it depends on beyond its own data, such as the descendants of a category. */
  readonly fingerprint?: unknown;
}

export interface ConditionScope {
  readonly context: Context;
  /** What is being tested: `product`, or a word of another module's choosing, such as `cart`. */
  readonly subject: string;
  /** For the conditions within a condition. */
  readonly engine: Conditions;
}

/** List it in di.xml under `types` of `Magento\Rule\Model\Condition\Conditions`, named after Magento's class. */
export interface ConditionType<Subject> {
  /** The subjects that it can test; all, if absent. */
  readonly subjects?: readonly string[];
  /** Checks the file's JSON, and refuses by name whatever `compile` could not do. */
  read(node: RuleNode, scope: ConditionScope): ConditionData | Promise<ConditionData>;
  compile(data: ConditionData, scope: ConditionScope): Test<Subject> | Promise<Test<Subject>>;
}
