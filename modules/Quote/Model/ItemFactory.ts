import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import type Product from 'Magento_Catalog/Model/Product';
import { decimal, ZERO } from 'Magento_Directory/Model/decimal';
import { argument, inject, type Store, Translations } from 'vitrine';
import type { Line } from './CartContents';
import CartError from './CartError';
import type { CartType, Configuration } from './CartType';
import ChoiceForm, { type Choices } from './ChoiceForm';
import { readCustomOptions } from './custom-options';
import Item from './Item';

const PLAIN_TYPES = ['simple', 'virtual'];

/** Turns a stored line into an item with today's entered price. */
export default class ItemFactory {
  private readonly types = argument<Record<string, CartType | undefined>>('types', {});
  private readonly translations = inject(Translations);

  formOf(choices: Choices, store: Store): ChoiceForm {
    return new ChoiceForm(choices, (title) => this.translations.translate(store, title));
  }

  typeOf(product: Product): CartType | undefined {
    return this.types[product.type];
  }

  /** Choices that no longer fit the product become the item's `problem`. */
  create(line: Line, product: Product, prices: PriceBook): Item {
    const item = new Item(line, product, decimal(line.qty));
    try {
      this.configure(item, this.formOf(line.choices, prices.context.store), prices);
    } catch (error) {
      if (!(error instanceof CartError)) throw error;
      item.problem = error;
    }
    return item;
  }

  /** The line's choices as they are stored, or a `CartError`. */
  validate(line: Line, product: Product, prices: PriceBook): Choices {
    const form = this.formOf(line.choices, prices.context.store);
    this.configure(new Item(line, product, decimal(line.qty)), form, prices);
    return form.accepted;
  }

  private configure(item: Item, form: ChoiceForm, prices: PriceBook): void {
    const { price, surcharge = ZERO, options = [], variant, parts = [] } = this.configurationOf(item, form, prices);
    item.variant = variant;
    item.options = options;
    const custom = readCustomOptions(item.product, form, prices.context.store);
    item.options = [...options, ...custom.options];
    item.enteredPrice = prices.withOptions(price, custom.prices).final.plus(surcharge);
    item.isPricedByChildren = parts.some((part) => part.price);
    item.children = parts.map((part) => {
      const child = new Item(item.line, part.product, part.qty.times(item.qty), item);
      child.enteredPrice = part.price ?? ZERO;
      return child;
    });
    if (item.isPricedByChildren && !item.enteredPrice.eq(price.final))
      throw new CartError('%1 cannot be ordered with options that change its price.', item.name);
  }

  private configurationOf(item: Item, form: ChoiceForm, prices: PriceBook): Configuration {
    const configuration = this.typeOf(item.product)?.configure?.(item, form, prices);
    if (configuration) return configuration;
    if (!PLAIN_TYPES.includes(item.product.type)) throw new CartError('%1 is no longer available.', item.name);
    return { price: prices.unit(item.product, item.qty) };
  }
}
