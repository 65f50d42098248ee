import type { ProductImage } from '../../../Model/Product/parts';
import View from '../View';

export default class Gallery extends View {
  /** The base image first, without hidden images and missing files. */
  getGalleryImages(): ProductImage[] {
    const images = this.getProduct()?.images.filter(({ exists, isHidden }) => exists && !isHidden) ?? [];
    const isBase = ({ roles }: ProductImage): number => Number(roles.includes('image'));
    return images.sort((a, b) => isBase(b) - isBase(a));
  }
}
