// A posting is two bytes: a product's place within its segment of ids, and then three bits for the field.

export const IDS_PER_SEGMENT = 8192;
const FIELD_BITS = 3;
const FIELD_MASK = 7;

export interface PostingRow {
  term: Buffer;
  segment: number;
  postings: Buffer;
}

declare module 'vitrine' {
  interface Tables {
    catalogsearch_posting: PostingRow & { store_code: string };
    catalogsearch_document: { store_code: string; product_id: number; terms: string };
  }
}

/** By product id: the field that now has the term, or `undefined` if none does. */
export type PostingChanges = Map<number, number | undefined>;

export function changePostings(postings: Buffer | undefined, segment: number, changes: PostingChanges): Buffer {
  const changed = Buffer.allocUnsafe((postings?.length ?? 0) + 2 * changes.size);
  let end = 0;
  for (let at = 0; postings && at < postings.length; at += 2) {
    const posting = postings.readUInt16LE(at);
    if (!changes.has(segment * IDS_PER_SEGMENT + (posting >> FIELD_BITS))) end = changed.writeUInt16LE(posting, end);
  }
  for (const [id, field] of changes)
    if (field !== undefined) end = changed.writeUInt16LE(((id % IDS_PER_SEGMENT) << FIELD_BITS) | field, end);
  return changed.subarray(0, end);
}

/** Raises each product's score, by its id, to the weight of the field in which it has this term. */
export function scorePostings(
  { segment, postings }: Omit<PostingRow, 'term'>,
  weights: Uint16Array,
  scores: Uint16Array,
): void {
  const firstId = segment * IDS_PER_SEGMENT;
  for (let at = 0; at < postings.length; at += 2) {
    const posting = (postings[at] ?? 0) | ((postings[at + 1] ?? 0) << 8);
    const id = firstId + (posting >> FIELD_BITS);
    const weight = weights[posting & FIELD_MASK] ?? 0;
    if (weight > (scores[id] ?? 0)) scores[id] = weight;
  }
}
