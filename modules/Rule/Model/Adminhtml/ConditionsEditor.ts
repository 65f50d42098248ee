import { type FieldEditor, listOf } from 'Vitrine_ServiceContract/Model/admin';
import { inject, type Request } from 'vitrine';
import { z } from 'zod';
import type { ConditionData } from '../Condition/types';
import Terms from './Terms';
import { type Control, type Group, type Term, termId, termOf, type Vocabulary } from './vocabulary';

const MAX_DEPTH = 20;

/** What a line carries in its hidden input: all that its controls and the lines below it do not say. */
const carried = z.looseObject({ type: z.string(), attribute: z.string().optional(), value: z.string().optional() });

function carriedIn(text: string | null): ConditionData | undefined {
  try {
    return carried.parse(JSON.parse(text ?? ''));
  } catch {
    return undefined;
  }
}

/** One spelling for a tree, so that an untouched one reads as unchanged. A group with nothing in it is no condition. */
export function conditionText(tree: ConditionData | null | undefined): string {
  if (!tree || (tree.conditions?.length === 0 && tree.type.endsWith('Combine'))) return '';
  return JSON.stringify(tree, (_key, value) =>
    value?.type ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => a.localeCompare(b))) : value,
  );
}

/** A tree of conditions as lines of controls. Adding one shows the form again, so it works without scripts. */
export default abstract class ConditionsEditor implements FieldEditor {
  readonly template = 'Magento_Rule::conditions.phtml';
  protected readonly terms = inject(Terms);

  protected abstract vocabulary(request: Request): Promise<Vocabulary>;

  async read(request: Request, name: string): Promise<string> {
    return conditionText(this.readNode(request, name, await this.vocabulary(request), 0));
  }

  async describe(request: Request, value: string) {
    const vocabulary = await this.vocabulary(request);
    const [top] = vocabulary;
    const tree: ConditionData | undefined = value ? JSON.parse(value) : undefined;
    const root = tree?.type === top.type ? tree : { ...this.blank(request, top), conditions: tree ? [tree] : [] };
    return this.linesOf(request, root, vocabulary, '', 0);
  }

  private controlsOf(request: Request, term: Term, operator?: string): readonly Control[] {
    if (term.kind === 'group')
      return term.controls.map((one) =>
        one.key === 'operator' ? this.terms.operator(request, 'number', operator) : one,
      );
    return [this.terms.operator(request, term.kind, operator), { key: 'value', label: request.translate('Value') }];
  }

  private blank(request: Request, term: Term): ConditionData {
    const values = this.controlsOf(request, term).map(({ key, options }) => [key, options?.[0]?.value ?? '']);
    const rest = term.kind === 'group' ? { conditions: [] } : { attribute: term.attribute };
    return { type: term.type, ...Object.fromEntries(values), ...rest };
  }

  private readNode(request: Request, path: string, vocabulary: Vocabulary, depth: number): ConditionData | undefined {
    const { form } = request;
    const node = carriedIn(form.get(path));
    if (!node || form.get('refresh') === `remove ${path}`) return undefined;
    const term = termOf(vocabulary, node.type, node.attribute);
    if (!term) return node;
    const posted = (key: string): string => form.getAll(`${path}.${key}`).join().trim();
    const edited = {
      ...node,
      ...Object.fromEntries(this.controlsOf(request, term).map(({ key }) => [key, posted(key)])),
    };
    return term.kind === 'group'
      ? { ...edited, conditions: this.readInner(request, path, term, vocabulary, depth) }
      : edited;
  }

  private readInner(request: Request, path: string, group: Group, outer: Vocabulary, depth: number): ConditionData[] {
    const vocabulary = group.inner ?? outer;
    const conditions: (ConditionData | undefined)[] = [];
    for (let index = 0; depth < MAX_DEPTH * 2 && request.form.has(`${path}.${index}`); index++)
      conditions.push(this.readNode(request, `${path}.${index}`, vocabulary, depth + 1));
    const added = vocabulary.find((term) => termId(term) === request.form.get(`${path}.add`));
    if (added && request.form.has('refresh')) conditions.push(this.blank(request, added));
    return conditions.filter((condition) => condition !== undefined);
  }

  /** `path` follows the field's name in the names of the inputs. */
  private linesOf(
    request: Request,
    node: ConditionData,
    vocabulary: Vocabulary,
    path: string,
    depth: number,
  ): object[] {
    const term = termOf(vocabulary, node.type, node.attribute);
    // A condition of another module's, which is carried whole.
    if (!term) return [{ path, depth, carried: JSON.stringify(node), label: node.type }];
    const { conditions = [], ...own } = node;
    const controls = this.controlsOf(request, term, node.operator).map((one) => ({ ...one, value: node[one.key] }));
    const line = { path, depth, carried: JSON.stringify(own), controls };
    if (term.kind !== 'group') {
      const chosen = listOf(node.value);
      const options = term.options?.map((option) => ({ ...option, isChosen: chosen.includes(option.value) }));
      return [{ ...line, label: term.label, kind: term.kind, options }];
    }
    const inner = term.inner ?? vocabulary;
    const offered = inner.filter(({ kind }) => kind !== 'group' || depth + 1 < MAX_DEPTH);
    return [
      line,
      ...conditions.flatMap((child, index) => this.linesOf(request, child, inner, `${path}.${index}`, depth + 1)),
      { path, depth: depth + 1, additions: offered.map((one) => ({ value: termId(one), label: one.label })) },
    ];
  }
}
