import type { Tables } from 'vitrine';
import { storable } from '../tables';

const MAX_FIELDS = 1000;
const MAX_PATH_LENGTH = 255;
const MAX_VALUE_LENGTH = 1000;

export type PayloadField = Omit<Tables['async_event_field'], 'delivery_id'>;

/** The form in which values and search terms meet. The databases know the case of ASCII letters only. */
export const folded = (text: string): string => text.normalize().toLowerCase().replace(/\s+/g, ' ');

export const numberIn = (text: string): number | null => (/^-?\d{1,20}(\.\d{1,20})?$/.test(text) ? Number(text) : null);

function flatten(value: unknown, path: string): PayloadField[] {
  if (value === null || Array.isArray(value) || path.length > MAX_PATH_LENGTH) return [];
  if (typeof value === 'object') return Object.entries(value).flatMap(([key, own]) => flatten(own, `${path}.${key}`));
  const text = storable(folded(String(value)), MAX_VALUE_LENGTH);
  return [{ path: storable(path, MAX_PATH_LENGTH), value: text, number: numberIn(text) }];
}

/** Every value outside the payload's lists, by its path: `data.data.customer_email`. */
export const fieldsOf = (payload: string): PayloadField[] => flatten(JSON.parse(payload), 'data').slice(0, MAX_FIELDS);
