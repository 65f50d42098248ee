/** Validation rules by name: a test of `(value, element, parameter)`, and a message in which `{0}` is the parameter. */
define(['jquery', 'mage/translate'], ($, $t) => {
  const toNumber = (value) => (/^\s*-?(\d+([.,]\d*)?|[.,]\d+)\s*$/.test(value) ? Number(value.replace(',', '.')) : NaN);
  const optional = (test) => (value, element, parameter) => !value.trim() || test(value, parameter, element);
  const matches = (pattern) => optional((value) => pattern.test(value.trim()));
  const number = (test) => optional((value, parameter) => test(toNumber(value), Number(parameter)));
  const isFilled = (value) => value.trim() !== '';
  const isUrl = (value) => /^(https?|ftp):\/\/[^\s/]+\S*$/i.test(value.trim());

  const required = [isFilled, $t('This is a required field.')];
  const choice = [isFilled, $t('Please select one of the options.')];
  const email = [matches(/^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/), $t('Please enter a valid email address.')];
  const url = [optional(isUrl), $t('Please enter a valid URL.')];
  const anyNumber = [number(Number.isFinite), $t('Please enter a valid number.')];
  const digits = [matches(/^\d+$/), $t('Please enter only digits.')];
  const notNegative = [number((value) => value >= 0), $t('Please enter a number 0 or greater in this field.')];

  return {
    required,
    'required-entry': required,
    'validate-select': [(value) => isFilled(value) && value !== 'none', $t('Please select an option.')],
    'validate-one-required': choice,
    'validate-one-required-by-name': choice,
    email,
    'validate-email': email,
    url,
    'validate-url': url,
    number: anyNumber,
    'validate-number': anyNumber,
    'required-number': [(value) => Number.isFinite(toNumber(value)), anyNumber[1]],
    digits,
    'validate-digits': digits,
    'validate-zero-or-greater': notNegative,
    'validate-not-negative-number': notNegative,
    'validate-greater-than-zero': [
      number((value) => value > 0),
      $t('Please enter a number greater than 0 in this field.'),
    ],
    'validate-alpha': [matches(/^[a-z]+$/i), $t('Please use letters only (a-z or A-Z) in this field.')],
    'validate-alphanum': [matches(/^[a-z\d]+$/i), $t('Please use only letters and numbers in this field.')],
    min: [number((value, least) => value >= least), $t('Please enter a value greater than or equal to {0}.')],
    max: [number((value, most) => value <= most), $t('Please enter a value less than or equal to {0}.')],
    minlength: [optional((value, least) => value.length >= least), $t('Please enter at least {0} characters.')],
    maxlength: [optional((value, most) => value.length <= most), $t('Please enter no more than {0} characters.')],
    pattern: [optional((value, pattern) => new RegExp(`^(?:${pattern})$`).test(value)), $t('Invalid format.')],
    equalTo: [(value, _element, other) => value === $(other).val(), $t('Please enter the same value again.')],
  };
});
