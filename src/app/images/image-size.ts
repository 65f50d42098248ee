import type { ImageDeclaration, ImageFormat } from '../../project/image-declarations';
import type { Store } from '../store';
import { isResizable, resizedPath } from './resized-path';

/** A file below pub/media, such as `product.image()` or `category.image`. */
export interface MediaImage {
  readonly path: string;
  readonly label?: string;
}

/** The attributes of an `<img>`. */
export interface ResizedImage {
  readonly src: string;
  readonly srcset?: string;
  readonly sizes?: string;
  readonly width?: number;
  readonly height?: number;
  readonly alt: string;
}

/** One `<image>` of view.xml, as one store uses it. */
export class ImageSize {
  /** The role of the product's picture that it is for, such as `small_image`. */
  readonly type: string;
  readonly width?: number;
  readonly height?: number;
  // A cached product keeps its image objects, so a page neither touches the disk nor builds addresses again.
  private readonly known = new WeakMap<MediaImage, ResizedImage | undefined>();

  constructor(
    private readonly declaration: ImageDeclaration,
    private readonly store: Store,
    private readonly versionOf: (path: string) => string | undefined,
  ) {
    this.type = declaration.type;
    this.width = declaration.base?.width;
    this.height = declaration.base?.height;
  }

  /** The picture in this size; nothing if it has no file. The files are made when they are first asked for. */
  of(image: MediaImage | string | undefined): ResizedImage | undefined {
    if (!image) return undefined;
    if (typeof image === 'string') return this.describe({ path: image.replace(/^\/+/, '') });
    if (!this.known.has(image)) this.known.set(image, this.describe(image));
    return this.known.get(image);
  }

  private describe({ path: source, label: alt = '' }: MediaImage): ResizedImage | undefined {
    const { store, width, height } = this;
    const { base, formats, sizes } = this.declaration;
    const version = this.versionOf(source);
    if (!version) return undefined;
    if (!base || !isResizable(source)) return { src: store.mediaUrl(source), width, height, alt };
    const urlOf = ({ name }: ImageFormat): string => store.mediaUrl(resizedPath({ format: name, source, version }));
    const srcset = formats.map((format) => `${urlOf(format)} ${format.width}w`).join(', ');
    return { src: urlOf(base), srcset, sizes, width, height, alt };
  }
}
