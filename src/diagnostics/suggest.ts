import { distance } from 'fastest-levenshtein';

/** The known name that `name` is most likely a typo of. */
export function closestName(name: string, known: Iterable<string>): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.min(4, Math.max(2, Math.floor(name.length / 4))) + 1;
  for (const candidate of known) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase());
    if (edits < bestDistance && edits < name.length && candidate !== name) [best, bestDistance] = [candidate, edits];
  }
  return best;
}

/** A remedy that names the likely spelling, if there is one. */
export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const closest = closestName(name, known);
  return closest && `Did you mean "${closest}"?`;
}

/** The same for names that have a place, which it tells. */
export function didYouMeanAt(name: string, places: ReadonlyMap<string, string>): string | undefined {
  const closest = closestName(name, places.keys());
  const note = closest?.toLowerCase() === name.toLowerCase() ? ' Letter case counts.' : '';
  return closest && `Did you mean "${closest}" (${places.get(closest)})?${note}`;
}
