import { type Context, inject } from 'vitrine';
import CatalogReader from '../CatalogReader';
import CurrentIndex from '../Indexer/CurrentIndex';
import SegmentMirror from '../Segment/SegmentMirror';
import ListingIndex from './ListingIndex';
import { type ListingDocument, listingTable } from './listing-format';
import { decodePart, type ListingPart } from './listing-part';
import ValueDictionary from './ValueDictionary';

export default class ListingIndexReader {
  private readonly reader = inject(CatalogReader);
  private readonly current = inject(CurrentIndex);
  private readonly dictionary = new ValueDictionary();
  private readonly mirror = new SegmentMirror<ListingDocument, ListingPart, ListingIndex>(
    (document) => decodePart(document, this.dictionary),
    (parts) => new ListingIndex(parts, this.dictionary),
  );

  /** Notes no tag: the caller knows which categories it looks at. */
  async get(context: Context): Promise<ListingIndex> {
    await this.current.ensure(context);
    return this.reader.rememberIndex(context, 'catalog_listing_index', (own) =>
      this.mirror.read(listingTable(this.reader.db(own), own.store)),
    );
  }
}
