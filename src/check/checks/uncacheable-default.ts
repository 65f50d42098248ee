import { type Check, Rule } from '../rule';

const RULE = new Rule(
  'layout/uncacheable-default',
  'error',
  'A block with `cacheable="false"` in `default` turns the page cache off for the whole shop.',
);

export const uncacheableDefault: Check = {
  rules: [RULE],
  run({ theme, layouts }) {
    const everyPage = theme.area === 'frontend' ? layouts.pages.find(({ handle }) => handle === 'default') : undefined;
    const remedy =
      'Load what is personal through a customer-data section, or declare the block only in the handles that need it.';
    return (everyPage?.plan.uncacheableBy ?? []).map(({ name, source }) =>
      RULE.at(source, `"${name}" is on every page, so no page can be cached.`, remedy),
    );
  },
};
