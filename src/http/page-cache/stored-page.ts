import { hash } from 'node:crypto';
import { compress, type Encoding } from '../compression';

export interface PageFacts {
  readonly tags: readonly string[];
  /** In milliseconds since 1970, as is `expiresAt`. */
  readonly renderedAt: number;
  readonly expiresAt: number;
  /** The tag log's version when the page was last known to be fresh. */
  version: number;
}

/** A page that any visitor may be sent. It holds a body and nothing else of its response, so never a cookie. */
export class StoredPage {
  readonly etag: string;
  private readonly compressed = new Map<Encoding, Promise<Buffer>>();

  constructor(
    readonly body: Uint8Array,
    readonly facts: PageFacts,
  ) {
    this.etag = `W/"${hash('sha1', body, 'base64url')}"`;
  }

  /** Compressed once, when first asked for. */
  encoded(encoding: Encoding): Promise<Buffer> {
    const body = this.compressed.get(encoding) ?? compress(this.body, encoding);
    this.compressed.set(encoding, body);
    return body;
  }
}
