import { Block, fail, Html, inject, type Layout } from 'vitrine';
import type PriceBook from '../../Model/Pricing/PriceBook';
import Pricing from '../../Model/Pricing/Pricing';
import type { Amount } from '../../Model/Pricing/types';
import type Product from '../../Model/Product';
import type PricePart from './PricePart';
import { type Arguments, mergeArguments, type PriceSubject } from './PricePart';
import RendererPool from './RendererPool';
import { productOf } from './saleable-item';

const NOTHING = new Html('');

/** The page's renderer, unless the layout has removed it. */
export function priceRendererOf(layout: Layout, name = 'product.price.render.default'): PriceRenderer | undefined {
  const block = layout.getBlock(name);
  return block instanceof PriceRenderer ? block : undefined;
}

/** `product.price.render.default`: renders any price of any product, as the layout of `price_render_handle` says. */
export default class PriceRenderer extends Block {
  private readonly pricing = inject(Pricing);
  private loaded?: { readonly prices: PriceBook; readonly pool: RendererPool };

  override async load(): Promise<void> {
    const handle = this.getData('price_render_handle', 'catalog_product_prices');
    const [prices, layout] = await Promise.all([this.pricing.prepare(this.request), this.layout.loadLayout([handle])]);
    const pool = layout.getBlock('render.product.prices');
    if (!(pool instanceof RendererPool))
      fail('price/no-pool', `The handle "${handle}" declares no RendererPool named "render.product.prices".`);
    this.loaded = { prices, pool };
  }

  /** For templates, and for other blocks while they render. */
  get prices(): PriceBook {
    return this.ready.prices;
  }

  get pool(): RendererPool {
    return this.ready.pool;
  }

  /** @example renderer.render('final_price', product, { zone: 'item_list' }) */
  render(priceCode?: string, product?: Product, args: Arguments = {}): Html {
    if (!priceCode || !product) return NOTHING;
    const find = (key: 'render_class' | 'render_template'): string => this.pool.find(product.type, priceCode, key);
    const subject = { renderer: this, product: productOf(product), priceCode };
    return this.createPart(find('render_class'), find('render_template'), subject, args).toHtml();
  }

  /** One amount without a box. @example renderer.renderAmount(amount, 'custom_option_price', product) */
  renderAmount(amount: Amount, priceCode: string, product: Product, args: Arguments = {}): Html {
    const type = this.pool.find(product.type, priceCode, 'amount_render_class');
    const template = this.pool.find(product.type, priceCode, 'amount_render_template');
    const subject = { renderer: this, product: productOf(product), priceCode };
    return this.createPart(type, template, subject, mergeArguments(args, { amount })).toHtml();
  }

  /** A box, an amount or an adjustment. The call's arguments override this block's own. */
  createPart(type: string, template: string | undefined, subject: PriceSubject, args: Arguments): PricePart {
    return this.layout.createBlock<PricePart>(type, mergeArguments(this.data, args, { template, subject }));
  }

  private get ready() {
    return this.loaded ?? fail('price/not-loaded', `"${this.name}" has not loaded: it is hidden, or it has failed.`);
  }
}
