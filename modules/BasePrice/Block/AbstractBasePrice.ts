import { type Html, inject, Template } from 'vitrine';
import BasePriceText, { type Priced } from '../Model/BasePriceText';
import UnitRepository from '../Model/UnitRepository';

/** Shows the base price in one place, under that place's settings. */
export default abstract class AbstractBasePrice extends Template {
  protected override template = 'Vitrine_BasePrice::base_price.phtml';
  private readonly units = inject(UnitRepository);
  private text?: BasePriceText;

  /** The group below `baseprice/` that has the place's `enabled` and `template`. */
  protected abstract get place(): string;

  protected abstract getItems(): readonly Priced[];

  override async load(): Promise<void> {
    if (this.isEnabled()) this.text = new BasePriceText(this.request, await this.units.getAll(this.request));
  }

  getLines(items = this.getItems()): string[] {
    return this.text?.lines(this.request.store.config(`baseprice/${this.place}/template`) ?? '', items) ?? [];
  }

  protected isEnabled(path = `baseprice/${this.place}/enabled`): boolean {
    return this.request.store.isSetFlag('baseprice/general/enabled') && this.request.store.isSetFlag(path);
  }

  protected override render(): Html | string {
    return this.text && this.getItems().length ? super.render() : '';
  }
}
