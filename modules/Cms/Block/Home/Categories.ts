import { inject, type MediaImage, Template } from 'vitrine';
import Showcase from '../../Model/Showcase';

export interface Tile {
  readonly name: string;
  readonly url: string;
  readonly image?: MediaImage;
  /** The category has no picture, and borrows a product's. */
  readonly isProductImage: boolean;
}

export default class Categories extends Template {
  private readonly showcase = inject(Showcase);
  tiles: readonly Tile[] = [];

  override async load(): Promise<void> {
    const departments = await this.showcase.getDepartments(this.request);
    this.tiles = departments.map(({ category: { name, url, image }, products }) => {
      const pictures = products.flatMap((product) => product.image('small_image') ?? []);
      // From the middle, since the cards and the hero show the two ends of the sample.
      const shown = image ?? pictures[Math.floor(pictures.length / 2)];
      return { name, url, image: shown && { path: shown.path }, isProductImage: !image };
    });
  }
}
