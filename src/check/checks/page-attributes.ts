import { engineCheck, Rule } from '../rule';

export const pageAttributes = engineCheck(
  new Rule('layout/body-classes-cleared', 'warning', 'An empty body class discards all the others.'),
  new Rule('layout/body-class-joined', 'warning', 'A body class with spaces becomes one class.'),
  new Rule('layout/attribute-removed', 'warning', 'An attribute is set after an empty value removed it for good.'),
);
