import { parseDecimal } from 'Magento_Directory/Model/decimal';
import { isLocalDate } from 'Magento_Directory/Model/store-time';
import { type Field, listOf } from 'Vitrine_ServiceContract/Model/admin';
import type { Request } from 'vitrine';

const LONGEST_LINE = 255;
const LONGEST_TEXT = 500_000;
const LARGEST_NUMBER = 999_999_999;

export const maxLengthOf = ({ type, maxLength, editor }: Field): number =>
  maxLength ?? (editor || ['textarea', 'html', 'checkboxes'].includes(type) ? LONGEST_TEXT : LONGEST_LINE);

export const minOf = ({ type, min }: Field): number => min ?? (type === 'price' ? 0 : -LARGEST_NUMBER);

function numberProblem(request: Request, field: Field, value: string): string | undefined {
  const number = parseDecimal(value);
  const { max = LARGEST_NUMBER } = field;
  if (field.type === 'integer' && !/^-?\d+$/.test(value)) return request.translate('Enter a whole number.');
  if (!number) return request.translate('Enter a number such as 12.5.');
  if (number.lt(minOf(field))) return request.translate('Enter %1 or more.', minOf(field));
  return number.gt(max) ? request.translate('Enter %1 or less.', max) : undefined;
}

/** Why a field cannot take a value, in the user's language. */
export function problemWith(request: Request, field: Field, value: string): string | undefined {
  const { type, options = [] } = field;
  if (!value) return field.isRequired ? request.translate('Enter a value.') : undefined;
  if (value.length > maxLengthOf(field)) return request.translate('Enter at most %1 characters.', maxLengthOf(field));
  if (value.includes('\0')) return request.translate('It holds a character that text cannot have.');
  if (type === 'integer' || type === 'decimal' || type === 'price') return numberProblem(request, field, value);
  if (type === 'date' && !isLocalDate(value)) return request.translate('Enter a date such as 2030-12-31.');
  if (type === 'email' && !/^[^\s@]+@[^\s@]+$/.test(value))
    return request.translate('Enter an email address such as name@example.com.');
  const chosen = type === 'checkboxes' ? listOf(value) : type === 'select' ? [value] : [];
  const offered = new Set(options.map((option) => option.value));
  return chosen.every((one) => offered.has(one)) ? undefined : request.translate('Choose one of the options.');
}
