import ChoiceForm from 'Magento_Quote/Model/ChoiceForm';

/** A form that is still being filled in, so that nothing is required yet. */
export default class PartialForm extends ChoiceForm {
  override pick<T extends { readonly id: number }>(
    field: string,
    offered: readonly T[],
    rules: { title: string; isRequired: boolean; isMultiple: boolean },
  ): T[] {
    return super.pick(field, offered, { ...rules, isRequired: false });
  }
}
