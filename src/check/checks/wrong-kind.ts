import { engineCheck, Rule } from '../rule';

export const wrongKind = engineCheck(
  new Rule(
    'layout/wrong-kind',
    'warning',
    'A `referenceBlock` names a container, or the reverse. Only a note where that costs nothing.',
  ),
);
