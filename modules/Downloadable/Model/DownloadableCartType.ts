import type PriceBook from 'Magento_Catalog/Model/Pricing/PriceBook';
import { sum } from 'Magento_Directory/Model/decimal';
import type { CartType, Configuration, Purchase } from 'Magento_Quote/Model/CartType';
import type ChoiceForm from 'Magento_Quote/Model/ChoiceForm';

/** The shopper picks links where they are sold separately, and otherwise gets them all. */
export default class DownloadableCartType implements CartType {
  configure({ product, qty }: Purchase, form: ChoiceForm, prices: PriceBook): Configuration {
    const { links = [], linksTitle, areLinksSoldSeparately } = product.downloadable ?? {};
    const title = form.translate(linksTitle || 'Downloads');
    const isRequired = links.length > 0;
    const bought = areLinksSoldSeparately ? form.pick('links', links, { title, isRequired, isMultiple: true }) : links;
    return {
      price: prices.unit(product, qty),
      surcharge: sum(bought.map((link) => prices.link(product, link))),
      options: bought.length ? [{ label: title, values: bought.map((link) => form.translate(link.title)) }] : [],
    };
  }
}
