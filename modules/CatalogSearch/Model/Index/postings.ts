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

export interface PostingChanges {
  readonly added: number[];
  readonly removed: number[];
}

export const postingOf = (id: number, field: number): number => ((id % IDS_PER_SEGMENT) << FIELD_BITS) | field;

export function changePostings(postings: Buffer | undefined, { added, removed }: PostingChanges): Buffer {
  const changed = Buffer.allocUnsafe((postings?.length ?? 0) + 2 * added.length);
  let end = 0;
  if (postings) {
    const unwanted = new Set(removed);
    for (let at = 0; at < postings.length; at += 2)
      if (!unwanted.has(postings.readUInt16LE(at))) end = changed.writeUInt16LE(postings.readUInt16LE(at), end);
  }
  for (const posting of added) end = changed.writeUInt16LE(posting, end);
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
