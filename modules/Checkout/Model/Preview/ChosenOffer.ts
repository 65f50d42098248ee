import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import type { Amount, Offer, PricePair } from 'Magento_Catalog/Model/Pricing/types';
import type Product from 'Magento_Catalog/Model/Product';
import type { OptionPriceData } from 'Magento_Catalog/Model/Product/data';
import { type Decimal, ONE, sum, ZERO } from 'Magento_Directory/Model/decimal';
import CartError from 'Magento_Quote/Model/CartError';
import type { Configuration, Part } from 'Magento_Quote/Model/CartType';
import type { Choices } from 'Magento_Quote/Model/ChoiceForm';
import { isChoice } from 'Magento_Quote/Model/custom-options';
import ItemFactory from 'Magento_Quote/Model/ItemFactory';
import { parseQuantity } from 'Magento_Quote/Model/quantity';
import { inject } from 'vitrine';
import { chosenVariants, ifAlike } from './chosen-variants';
import PartialForm from './PartialForm';

/** Whether anything but the choice of a variant changes what one costs. */
export function hasLivePrice(product: Product): boolean {
  const { type, customOptions, downloadable, children } = product;
  if (type === 'grouped') return false;
  const hasTiers = [product, ...children].some(({ tierPrices }) => tierPrices.length);
  return type === 'bundle' || hasTiers || customOptions.length > 0 || !!downloadable?.areLinksSoldSeparately;
}

function chosenOptions({ customOptions }: Product, form: PartialForm): OptionPriceData[] {
  return customOptions.flatMap((option): readonly OptionPriceData[] => {
    const values = form.values(`options[${option.id}]`);
    if (isChoice(option)) return option.values.filter(({ id }) => values.includes(String(id)));
    return values.length ? [option] : [];
  });
}

/** Parts that make up a price each bear their own tax. */
function addUp(parts: readonly Part[], priceOf: (part: Part) => Decimal, prices: PriceBook): Amount {
  const amounts = parts.map((part) => ({ qty: part.qty, ...prices.amount(priceOf(part), part.product) }));
  const of = (field: keyof Amount): Decimal =>
    prices.currency.round(sum(amounts.map((amount) => amount[field].times(amount.qty))));
  return { value: of('value'), inclTax: of('inclTax'), exclTax: of('exclTax'), entered: of('entered') };
}

/** What one costs with the choices made so far, by the cart's own calculation. */
export default class ChosenOffer {
  private readonly factory = inject(ItemFactory);

  /** Nothing if the choices make no sense, or leave the price open. */
  of(product: Product, choices: Choices, prices: PriceBook): Offer | undefined {
    const form = new PartialForm(choices, (title) => title);
    try {
      const qty = parseQuantity(form.values('qty')[0] ?? '1', prices.context.store);
      const offers = this.configurations(product, choices, qty.gt(0) ? qty : ONE, prices).map((configuration) =>
        this.offerOf(product, configuration, chosenOptions(product, form), prices),
      );
      return ifAlike(offers, (offer) => `${offer.final.value} ${prices.reduction(offer)?.from.value}`);
    } catch (error) {
      if (error instanceof CartError) return undefined;
      throw error;
    }
  }

  private configurations(product: Product, choices: Choices, qty: Decimal, prices: PriceBook): Configuration[] {
    if (product.configurable) {
      const { candidates } = chosenVariants(product, choices);
      return candidates.map((variant) => ({ variant, price: prices.unit(variant, qty, product) }));
    }
    const form = new PartialForm(choices, (title) => title);
    return [
      this.factory.typeOf(product)?.configure?.({ product, qty }, form, prices) ?? { price: prices.unit(product, qty) },
    ];
  }

  private offerOf(product: Product, chosen: Configuration, options: OptionPriceData[], prices: PriceBook): Offer {
    const { price, surcharge = ZERO, variant, parts = [] } = chosen;
    if (parts.some((part) => part.price)) {
      const regular = addUp(parts, (part) => prices.unit(part.product).regular, prices);
      return { product, regular, final: addUp(parts, (part) => part.price ?? ZERO, prices) };
    }
    const total = prices.withOptions(price, options);
    const shown = (kind: keyof PricePair): Amount => prices.amount(total[kind].plus(surcharge), variant ?? product);
    return {
      product: variant ?? product,
      parent: variant && product,
      regular: shown('regular'),
      final: shown('final'),
    };
  }
}
