import type SegmentTable from './SegmentTable';
import type { SegmentEntry } from './SegmentTable';

interface Copy<Part, Whole> {
  /** By revision. */
  readonly parts: ReadonlyMap<string, Part>;
  readonly whole: Whole;
}

/** Keeps indexes in memory. It compares revisions on every read, and fetches only the segments that changed. */
export default class SegmentMirror<Document, Part, Whole> {
  private readonly copies = new Map<string, Copy<Part, Whole>>();

  constructor(
    private readonly decode: (document: Document) => Part,
    private readonly assemble: (parts: readonly Part[]) => Whole,
  ) {}

  async read<Entry extends SegmentEntry>(table: SegmentTable<Entry, Document>): Promise<Whole> {
    const revisions = await table.revisions();
    const known = this.copies.get(table.key);
    const current = new Set(revisions.map(({ revision }) => revision));
    if (known?.parts.size === current.size && [...current].every((revision) => known.parts.has(revision)))
      return known.whole;

    const parts = new Map<string, Part>();
    for (const { segment, revision } of revisions) {
      const part = known?.parts.get(revision);
      if (part) parts.set(revision, part);
      else {
        const stored = await table.read(segment);
        parts.set(stored.revision, this.decode(stored.document));
      }
    }
    const whole = this.assemble([...parts.values()]);
    this.copies.set(table.key, { parts, whole });
    return whole;
  }
}
