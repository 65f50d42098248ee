import { LRUCache } from 'lru-cache';
import type { Context } from 'vitrine';

export const DAY = 86_400_000;

const LOCAL_DATE = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d)(:\d\d)?)?$/;
const clocks = new Map<string, Intl.DateTimeFormat>();
const moments = new LRUCache<string, number>({ max: 5000 });

/** The reading of a clock, as if it were UTC; NaN if there is no such date. */
function readingOf(local: string): number {
  const [, date, time = '00:00', seconds = ':00'] = LOCAL_DATE.exec(local) ?? [];
  const reading = Date.parse(`${date}T${time}${seconds}Z`);
  return Number.isFinite(reading) && new Date(reading).toISOString().startsWith(`${date}T`) ? reading : Number.NaN;
}

/** Whether the text is a real `2026-03-01` or `2026-03-01 17:00[:00]`. */
export const isLocalDate = (text: string): boolean => Number.isFinite(readingOf(text));

/** What the zone's clocks show at a moment, as `2026-03-01 17:00:00`. */
export function localDateAt(moment: Date | number, timeZone: string): string {
  // Swedish writes dates in ISO order.
  const clock =
    clocks.get(timeZone) ?? new Intl.DateTimeFormat('sv', { timeZone, dateStyle: 'short', timeStyle: 'medium' });
  clocks.set(timeZone, clock);
  return clock.format(moment).padStart(19, '0');
}

function momentOf(reading: number, timeZone: string): number {
  const key = `${reading} ${timeZone}`;
  let moment = moments.get(key);
  if (moment === undefined) {
    const shownAt = (at: number): number => readingOf(localDateAt(at, timeZone));
    const withOffsetOf = (at: number): number => reading - (shownAt(at) - at || 0);
    // Where clocks change, a repeated reading means its first time, and a skipped one keeps the old offset.
    const [before, after] = [withOffsetOf(reading - DAY), withOffsetOf(reading + DAY)];
    moment = shownAt(before) !== reading && shownAt(after) === reading ? after : before;
    moments.set(key, moment);
  }
  return moment;
}

/** When a local date begins, in milliseconds since 1970. */
export const startOf = (local: string, timeZone: string): number => momentOf(readingOf(local), timeZone);

/** The first moment after a period. An end without a time of day covers that whole day. */
export function endOf(local: string, timeZone: string): number {
  const reading = readingOf(local);
  return momentOf(reading % DAY === 0 ? reading + DAY : reading, timeZone);
}

/** Whether a period on the store's clock holds now. The context expires when that changes. */
export function isInPeriod(context: Context, from?: string | null, to?: string | null): boolean {
  if (!from && !to) return true;
  const { timeZone } = context.store;
  const now = Number(context.now);
  const start = from ? startOf(from, timeZone) : Number.NEGATIVE_INFINITY;
  const end = to ? endOf(to, timeZone) : Number.POSITIVE_INFINITY;
  if (now < end && start < end) context.dependencies.expireAt(now < start ? start : end);
  return start <= now && now < end;
}
