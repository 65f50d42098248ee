import { findDrift } from '../../overrides/drift';
import { type Check, Rule } from '../rule';

const RULE = new Rule(
  'theme/stale-override',
  'warning',
  'The original of an override has changed or gone since it was recorded.',
);

export const staleOverride: Check = {
  rules: [RULE],
  run: ({ project, fallback }) =>
    fallback.themes.flatMap((theme) =>
      findDrift(project, theme)
        .filter(({ state }) => state === 'changed' || state === 'gone')
        .map(({ file, original }) => {
          const message = original
            ? `The original, ${original}, has changed since this override was made.`
            : 'The original of this override is gone.';
          return RULE.at({ file, line: 1 }, message, `To see how: vitrine theme:drift --theme ${theme.code}`);
        }),
    ),
};
