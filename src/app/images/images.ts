import { fail } from '../../diagnostics/diagnostic';
import { didYouMean } from '../../diagnostics/suggest';
import { type ImageDeclaration, type ImageFormat, readImageDeclarations } from '../../project/image-declarations';
import { Project } from '../../project/project';
import { inject } from '../di/inject';
import { type Store, StoreManager } from '../store';
import { themeCodeOf } from '../translations';
import { ImageSize } from './image-size';
import { findMediaFile, versionOf } from './media-folder';
import { isResizable } from './resized-path';
import { Resizer } from './resizer';

/**
 * Pictures below pub/media, in the sizes that etc/view.xml declares.
 *
 * @example inject(Images).size(store, 'mini_cart_product_thumbnail').of(product.image('thumbnail'))?.src
 */
export class Images {
  private readonly project = inject(Project);
  private readonly stores = inject(StoreManager);
  private readonly resizer = inject(Resizer);
  private readonly declarations = new Map<string, ReadonlyMap<string, ImageDeclaration>>();
  private readonly sizes = new Map<string, ImageSize>();

  size(store: Store, id: string): ImageSize {
    const key = `${id} ${store.code} ${themeCodeOf(store)} ${store.config('web/unsecure/base_media_url')}`;
    let size = this.sizes.get(key);
    if (!size) {
      size = new ImageSize(this.declaration(store, id), store, (path) => {
        const file = findMediaFile(this.project.root, path);
        return file && versionOf(file);
      });
      this.sizes.set(key, size);
    }
    return size;
  }

  /** The formats that any store's theme declares: all of them, or those of some types. */
  formats(types?: readonly string[]): ImageFormat[] {
    const declarations = this.stores.all.flatMap((store) => [...this.declaredFor(store).values()]);
    const formats = declarations.filter(({ type }) => types?.includes(type) ?? true).flatMap(({ formats }) => formats);
    return [...new Map(formats.map((format) => [format.name, format])).values()];
  }

  /** Makes one file's missing sizes of these types now. Gives how many it made; nothing if there is no such picture. */
  async generate(path: string, types: readonly string[]): Promise<number | undefined> {
    if (!isResizable(path) || !findMediaFile(this.project.root, path)) return undefined;
    const results = await Promise.all(this.formats(types).map((format) => this.resizer.resize(path, format)));
    return results.filter((result) => result?.isNew).length;
  }

  private declaration(store: Store, id: string): ImageDeclaration {
    const declared = this.declaredFor(store);
    const remedy = (): string => didYouMean(id, declared.keys()) ?? "Add it to the theme's etc/view.xml.";
    return declared.get(id) ?? fail('view/unknown-image', `No view.xml declares the image "${id}".`, {}, remedy());
  }

  private declaredFor(store: Store): ReadonlyMap<string, ImageDeclaration> {
    const themeCode = themeCodeOf(store);
    const declared = this.declarations.get(themeCode) ?? readImageDeclarations(this.project, themeCode);
    this.declarations.set(themeCode, declared);
    return declared;
  }
}
