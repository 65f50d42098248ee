import { engineCheck, Rule } from '../rule';

export const misplacedBlock = engineCheck(
  new Rule(
    'layout/not-a-sibling',
    'warning',
    '`before` or `after` names a child of another parent, so the element stays put.',
  ),
  new Rule(
    'layout/alias-clash',
    'warning',
    'Two children have one alias, so the second loses its parent. An error if the page is refused for it.',
  ),
  new Rule(
    'layout/move-detaches-child',
    'warning',
    'A moved element has a child with its own alias, which loses its parent.',
  ),
  new Rule(
    'layout/missing-destination',
    'warning',
    'A container moves to an element that the page lacks, and is printed after the page.',
  ),
);
