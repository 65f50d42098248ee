import { type Html, inject, Template } from 'vitrine';
import BasePriceText from '../Model/BasePriceText';
import UnitRepository from '../Model/UnitRepository';

/** The template's variables. */
export interface Shown {
  readonly lines: readonly string[];
  /** Each variant's own line by its id, and under 0 that of the whole, for the script that follows the shopper's choice. */
  readonly variants?: Readonly<Record<number, string>>;
}

/** Shows the base price in one place, under that place's settings. */
export default abstract class AbstractBasePrice extends Template {
  protected override template = 'Vitrine_BasePrice::base_price.phtml';
  private readonly units = inject(UnitRepository);
  private text?: BasePriceText;

  /** The group below `baseprice/` that has the place's `enabled` and `template`. */
  protected abstract get place(): string;

  protected abstract describe(text: BasePriceText): Shown | undefined;

  override async load(): Promise<void> {
    if (this.isEnabled())
      this.text = new BasePriceText(this.request, await this.units.getAll(this.request), this.place);
  }

  protected isEnabled(path = `baseprice/${this.place}/enabled`): boolean {
    return this.request.store.isSetFlag('baseprice/general/enabled') && this.request.store.isSetFlag(path);
  }

  protected override render(): Html | string {
    const shown = this.text && this.describe(this.text);
    return shown?.lines.length ? this.renderTemplate(this.template, { ...this.variables, ...shown }) : '';
  }
}
