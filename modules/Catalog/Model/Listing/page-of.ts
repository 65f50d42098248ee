import quickselect from 'quickselect';
import type { Ids } from './ids';
import type { Comparison } from './query';

/** The ids that sorting would put from `start` to before `end`, found without sorting the others. */
export function pageOf(ids: Ids, start: number, end: number, compare: Comparison): number[] {
  const last = Math.min(end, ids.length) - 1;
  if (start > last) return [];
  // It needs no more of an array than a typed one offers.
  const copy = ids.slice() as unknown as number[];
  quickselect(copy, last, 0, copy.length - 1, compare);
  quickselect(copy, start, 0, last, compare);
  return [...copy.slice(start, last + 1)].sort(compare);
}
