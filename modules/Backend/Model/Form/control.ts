import Currency from 'Magento_Directory/Model/Currency';
import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { type Field, listOf, type Option } from 'Vitrine_ServiceContract/Model/admin';
import type { Request, Store } from 'vitrine';
import { maxLengthOf, minOf } from './validation';

/** What the user's scope would have without a value of its own, as a checkbox beside the control. */
export interface Inheritance {
  readonly label: string;
  readonly isUsed: boolean;
}

export interface ControlState {
  readonly value: string;
  /** The name of its input; the field's id by default. */
  readonly name?: string;
  readonly error?: string;
  readonly placeholder?: string;
  readonly isLocked?: boolean;
  readonly inheritance?: Inheritance;
  /** Whose currency a price is in. */
  readonly store?: Store;
}

function inputAttributes(field: Field, value: string, currency: Currency) {
  const { type, max } = field;
  if (type === 'date') return { type: value.length > 10 ? 'datetime-local' : 'date', value: value.replace(' ', 'T') };
  if (type === 'password') return { type, autocomplete: 'new-password' };
  if (type !== 'integer' && type !== 'decimal' && type !== 'price')
    return { type: type === 'email' ? type : 'text', maxlength: maxLengthOf(field), value };
  const number = parseDecimal(value);
  const isPadded = type === 'price' && number?.eq(currency.round(number));
  const shown = isPadded ? number?.toFixed(currency.precision) : value;
  return { type: 'number', step: type === 'integer' ? 1 : 'any', min: minOf(field), max, value: shown };
}

/** A stored value that is no longer offered stays in the list, or saving another field would change it. */
function optionsOf({ type, options = [] }: Field, value: string): (Option & { isChosen: boolean })[] {
  const chosen = type === 'checkboxes' ? listOf(value) : [value];
  const strays = chosen.filter((one) => !options.some((option) => option.value === one));
  const all = [...strays.map((stray) => ({ value: stray, label: stray })), ...options];
  return all.map((option) => ({ ...option, isChosen: chosen.includes(option.value) }));
}

/** A field as `Magento_Backend::form/field.phtml` takes it. */
export async function controlOf(request: Request, field: Field, state: ControlState) {
  const { value, name = field.id } = state;
  const currency = Currency.of(state.store ?? request.store);
  return {
    ...field,
    ...state,
    name,
    htmlId: `field-${name.replace(/\W/g, '-')}`,
    input: inputAttributes(field, value, currency),
    unit: field.type === 'price' ? currency.code : undefined,
    options: optionsOf(field, value),
    template: field.editor?.template,
    details: await field.editor?.describe?.(request, value),
  };
}

export type Control = Awaited<ReturnType<typeof controlOf>>;
