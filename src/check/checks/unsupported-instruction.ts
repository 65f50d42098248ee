import { type Check, engineCheck, Rule } from '../rule';

const inLayouts = engineCheck(
  new Rule(
    'layout/unsupported',
    'warning',
    'A `<uiComponent>` or `<updater>` is left out. Not reported in a Magento checkout.',
  ),
);

export const unsupportedInstruction: Check = {
  rules: inLayouts.rules,
  run: (scope) => (scope.project.isMagentoCheckout ? [] : inLayouts.run(scope)),
};
