import { invalidField } from 'Vitrine_ServiceContract/Model/ServiceError';
import type { CategoryInput, CategoryOutput } from '../../Api/Data/category';
import type { CategoryValues } from '../Category';
import { isMediaPath } from '../Product/validation';
import { CATEGORY_TEXTS } from './CategoryOutline';
import { isKeyOf } from './product-attributes';

const FIELDS = { name: 'name', is_active: 'isActive', position: 'position', include_in_menu: 'isInMenu' } as const;
const COMPUTED = ['url_path', 'children_count'];

function readAttribute(code: string, text: string): CategoryValues {
  if (code === 'image' && text && !isMediaPath(text)) throw invalidField(code, 'Give a path such as /gifts.jpg.');
  if (isKeyOf(CATEGORY_TEXTS, code)) return { [CATEGORY_TEXTS[code]]: text || undefined };
  if (code === 'is_anchor') return { isAnchor: text !== '0' };
  if (COMPUTED.includes(code)) return {};
  throw invalidField('attribute_code', `Categories have no attribute "${code}".`);
}

/** The values in which the input differs from the category as it is. */
export function changedValues(input: CategoryInput, current?: CategoryOutput): CategoryValues {
  const values: CategoryValues = {};
  for (const name of Object.keys(FIELDS) as (keyof typeof FIELDS)[])
    if (input[name] !== undefined && input[name] !== current?.[name])
      Object.assign(values, { [FIELDS[name]]: input[name] });
  for (const { attribute_code: code, value } of input.custom_attributes ?? []) {
    const isSame = current?.custom_attributes.some((other) => other.attribute_code === code && other.value === value);
    if (!isSame) Object.assign(values, readAttribute(code, String(value)));
  }
  return values;
}
