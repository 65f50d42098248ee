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

// A long path in common does not make two short file names alike.
function isTypoOf(name: string, other: string): boolean {
  const [parts = [], otherParts = []] = [name, other].map((path) => path.split(/[/\\.]|::/));
  if (parts.length !== otherParts.length) return true;
  return parts.every((part, index) => part === otherParts[index] || closestName(part, [otherParts[index] ?? '']));
}

/** The same for names that have a place, which it tells. */
export function didYouMeanAt(name: string, places: ReadonlyMap<string, string>): string | undefined {
  const closest = closestName(name, places.keys());
  if (!closest || !isTypoOf(name, closest)) return undefined;
  const note = closest.toLowerCase() === name.toLowerCase() ? ' Letter case counts.' : '';
  return `Did you mean "${closest}" (${places.get(closest)})?${note}`;
}
