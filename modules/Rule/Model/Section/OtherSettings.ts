import type { Context, Diagnostic } from 'vitrine';
import type RuleNode from '../RuleNode';
import type RuleSection from '../RuleSection';

const PATHS = Object.entries({
  currency: 'currency/options/base',
  timezone: 'general/locale/timezone',
  show_out_of_stock: 'cataloginventory/options/show_out_of_stock',
});

/** The settings under which the rules were made. They reach far beyond rules, so they are compared and never set. */
export default class OtherSettings implements RuleSection {
  async import(node: RuleNode, { store }: Context, report: (diagnostic: Diagnostic) => void): Promise<string> {
    for (const [key, path] of PATHS) {
      const own = store.config(path) ?? '';
      const theirs = node.get(key).text(own);
      if (theirs === own) continue;
      report({
        ...node.get(key).source,
        code: 'rules/other-setting',
        severity: 'warning',
        message: `The rules were made with ${key} ${theirs}, but the default store has ${own}.`,
        remedy: `To follow the file, run: vitrine config:set ${path} ${theirs}`,
      });
    }
    return '';
  }

  async export({ store }: Context): Promise<unknown> {
    return Object.fromEntries(PATHS.map(([key, path]) => [key, store.config(path)]));
  }
}
