import { type Check, Rule } from '../rule';

const RULE = new Rule(
  'template/risky-safe',
  'warning',
  "`| safe` prints a value unescaped, so a visitor's or an import's text could become markup.",
);

const REMEDY =
  'Rendered blocks and sanitised descriptions print as markup without it. If the value is trusted, put {# vitrine-ignore template/risky-safe #} above.';

export const riskySafe: Check = {
  rules: [RULE],
  run: ({ templates, sources }) =>
    templates
      .flatMap(({ file }) => sources.outline(file)?.unescaped ?? [])
      .map((source) => RULE.at(source, '"safe" turns escaping off for this value.', REMEDY)),
};
