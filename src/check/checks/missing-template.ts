import { basename } from 'node:path';
import { didYouMeanAt } from '../../diagnostics/suggest';
import { findTemplate } from '../../project/template-files';
import { type Check, Rule, unlessUnused } from '../rule';
import { templateUses } from '../template-uses';
import type { ThemeScope } from '../theme-scope';

const MISSING = new Rule(
  'template/missing',
  'error',
  'A layout, template or class names a template that the fallback does not find, in that letter case.',
);
const PHP_ONLY = new Rule(
  'template/php-only',
  'error',
  'A template exists only as `.phtml`, which never runs. Not reported in a Magento checkout.',
);

function suggestion(id: string, { templates, theme }: ThemeScope, askedBy?: string): string {
  const places = new Map(
    templates
      .filter(({ file }) => file !== askedBy)
      .toReversed()
      .map((template) => [template.id, template.file]),
  );
  const elsewhere = [...places].find(([other]) => other.endsWith(`::${id.replace(/^.*::/, '')}`));
  return (
    didYouMeanAt(id, places) ??
    (elsewhere && `Did you mean "${elsewhere[0]}" (${elsewhere[1]})?`) ??
    `To see the places tried: vitrine theme:resolve template ${id} --theme THEME --area ${theme.area}`
  );
}

export const missingTemplate: Check = {
  rules: [MISSING, PHP_ONLY],
  *run(scope) {
    for (const { text: id, source, askedBy, isInForce } of templateUses(scope)) {
      const file = findTemplate(scope.fallback, id, askedBy);
      if (!file) {
        const message = `There is no template "${id}"${askedBy ? ' to extend' : ''}.`;
        yield unlessUnused(MISSING.at(source, message, suggestion(id, scope, askedBy)), isInForce);
      } else if (file.endsWith('.phtml') && !scope.project.isMagentoCheckout) {
        const remedy = `Port ${file} to Nunjucks, as ${basename(file, '.phtml')}.njk beside it.`;
        yield unlessUnused(PHP_ONLY.at(source, `The template "${id}" exists only as PHP.`, remedy), isInForce);
      }
    }
  },
};
