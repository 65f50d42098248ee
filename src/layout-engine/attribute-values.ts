// Magento reads attributes with PHP's loose rules, and layouts in the wild depend on them.

/** Missing, empty and `0` all count as not given. */
export const given = (value: string | undefined): string | undefined => (value && value !== '0' ? value : undefined);

export const isAffirmative = (value: string | undefined): boolean => /^\s*(1|true|on|yes)\s*$/i.test(value ?? '');

export const isNumeric = (value: string): boolean => /^\s*[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?\s*$/i.test(value);

export const toInteger = (value: string | undefined): number => Math.trunc(Number.parseFloat(value ?? '')) || 0;

export const toClassName = (value: string): string => value.trim().replace(/^\\/, '');
