import { Html } from './html';

/**
 * Markup that remembers its parts. Reading a string joins the pieces that it was built from, and V8 maps fresh memory
 * for each string over 128 KB: for a category page that cost more than rendering it. So pages are encoded part by part.
 */
export class JoinedHtml extends Html {
  constructor(
    private readonly parts: readonly (Html | string)[],
    knownBlank?: boolean,
  ) {
    let markup = '';
    for (const part of parts) markup += typeof part === 'string' ? part : part.markup;
    super(markup, knownBlank);
  }

  /** Writes it as UTF-8, and gives the offset after it. */
  writeTo(buffer: Buffer, offset: number): number {
    let end = offset;
    for (const part of this.parts)
      if (part instanceof JoinedHtml) end = part.writeTo(buffer, end);
      else end += buffer.write(typeof part === 'string' ? part : part.markup, end);
    return end;
  }
}
