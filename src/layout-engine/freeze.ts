const refuseChange = {
  value(): never {
    throw new TypeError('A layout plan is shared between requests and cannot be changed.');
  },
};

/** Freezes objects, arrays and maps, all the way down. */
export function deepFreeze<T>(value: T): T {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  if (value instanceof Map) {
    Object.defineProperties(value, { set: refuseChange, delete: refuseChange, clear: refuseChange });
  }
  Object.freeze(value);
  for (const member of value instanceof Map ? value.values() : Object.values(value)) deepFreeze(member);
  return value;
}
