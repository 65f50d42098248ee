import { Block, fail } from 'vitrine';

type Settings = Readonly<Record<string, unknown>>;

export interface AdjustmentSettings {
  readonly adjustment_render_class?: string;
  readonly adjustment_render_template?: string;
}

interface TypeSettings extends Settings {
  readonly prices?: Readonly<Record<string, Settings | undefined>>;
  readonly adjustments?: Readonly<Record<string, Readonly<Record<string, AdjustmentSettings>> | undefined>>;
}

/** `render.product.prices`: its arguments name the classes and templates for each product type and price code. */
export default class RendererPool extends Block {
  /** Each key is looked up by itself: the type's price, the type's default, then the same under `default`. */
  find(type: string, code: string, key: `${'' | 'amount_'}render_${'class' | 'template'}`): string {
    for (const settings of this.settingsFor(type)) {
      const value = settings?.prices?.[code]?.[key] || settings?.[`default_${key}`];
      if (value) return String(value);
    }
    const remedy = `Give render.product.prices the argument default/default_${key} in catalog_product_prices.xml.`;
    return fail('price/no-renderer', `There is no ${key} for ${code} of a ${type} product.`, undefined, remedy);
  }

  /** The first set that is not empty; sets are never merged. */
  findAdjustments(type: string, code: string): [string, AdjustmentSettings][] {
    for (const settings of this.settingsFor(type)) {
      for (const name of [code, 'default']) {
        const entries = Object.entries(settings?.adjustments?.[name] ?? {});
        if (entries.length) return entries;
      }
    }
    return [];
  }

  protected render(): string {
    return '';
  }

  private settingsFor(type: string): (TypeSettings | undefined)[] {
    return [this.data[type], this.data.default] as (TypeSettings | undefined)[];
  }
}
