import { Images, inject } from 'vitrine';
import type Product from '../../../Model/Product';
import { type GalleryEntry, galleryEntry, galleryOf, shownImages } from '../../../Model/Product/gallery';
import type { ProductImage } from '../../../Model/Product/parts';
import View from '../View';

export default class Gallery extends View {
  private readonly images = inject(Images);

  /** Led by those of the variant in the data `pictured`. */
  getGalleryImages(): ProductImage[] {
    return galleryOf(this.getProduct(), this.getData<Product | undefined>('pictured', undefined));
  }

  getGalleryImagesJson(): GalleryEntry[] {
    return this.getGalleryImages().map((image) => galleryEntry(image, this.images, this.request.store));
  }

  /** Also where only a variant brings a second picture, so that choosing it moves nothing. */
  hasThumbnails(): boolean {
    const product = this.getProduct();
    const variants = product?.configurable ? product.children : [];
    return new Set([product, ...variants].flatMap(shownImages).map(({ path }) => path)).size > 1;
  }
}
