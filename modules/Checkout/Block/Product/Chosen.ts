import View from 'Magento_Catalog/Block/Product/View';
import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
import { shownImages } from 'Magento_Catalog/Model/Product/gallery';
import { Html, inject } from 'vitrine';
import { choicesToShow } from '../../Model/buy-request';
import ChosenOffer from '../../Model/Preview/ChosenOffer';
import { chosenVariants, ifAlike } from '../../Model/Preview/chosen-variants';

/**
 * Lets a product's page open on what its form is filled in with. The blocks named in the argument `priced` get the data
 * `offer`; those in `following` get `variant` and `pictured`. Rendered by itself, it gives the priced blocks.
 */
export default class Chosen extends View {
  private readonly pricing = inject(Pricing);
  private readonly offers = inject(ChosenOffer);

  override async load(): Promise<void> {
    const product = this.getProduct();
    const choices = choicesToShow(this.request);
    if (!product || product.groupedItems || !(choices || product.configurable)) return;
    const { candidates, variant, isNarrowed } = chosenVariants(product, choices ?? {});
    this.tell('following', 'variant', variant);
    if (isNarrowed)
      this.tell(
        'following',
        'pictured',
        ifAlike(candidates, (child) => shownImages(child)[0]?.path),
      );
    if (choices || isNarrowed)
      this.tell('priced', 'offer', this.offers.of(product, choices ?? {}, await this.pricing.prepare(this.request)));
  }

  protected override render(): Html {
    return new Html(this.namesIn('priced').reduce((markup, name) => markup + this.getBlockHtml(name).markup, ''));
  }

  private tell(list: string, key: string, value: unknown): void {
    if (value) for (const name of this.namesIn(list)) this.layout.getBlock(name)?.setData(key, value);
  }

  private namesIn(list: string): string[] {
    return Object.values(this.getData<Record<string, string>>(list, {})).filter(Boolean);
  }
}
