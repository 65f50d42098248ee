import { moduleFiles } from '../support/project.js';

/** A batch resolver, a batch service and a single resolver, which note each batch in `globalThis.batches`. */
export const EXAMPLES = moduleFiles(
  'Acme_Labels',
  {
    // With the liberties that Magento allows: "extends", doubled backslashes, commas and empty braces.
    'etc/schema.graphqls': String.raw`
      interface ProductInterface {
        product_tag_label: String @resolver(class: "Acme\\Labels\\Model\\TagLabel") @doc(description: "A {} label")
      }
      extends interface ProductInterface {
        s_price: PriceOutput @resolver(class: "Acme\\\\Labels\\\\Model\\\\PriceResolver")
        short_batch: String @resolver(class: "Acme\\Labels\\Model\\ShortBatch")
      }
      type PriceOutput { min_price: Float, max_price: Float, final_price: Float, regular_price: Float, currency: String }
      interface Greeting @typeResolver(class: "Acme\\Labels\\Model\\Greet") { text: String }
      interface Dated { year: Int @deprecated(reason: "Timeless") }
      type Hello implements Greeting, Dated {}
      type Mutation { greet(name: String!): Greeting @resolver(class: "\\Acme\\Labels\\Model\\Greet") }`,
    'Model/TagLabel.ts': `export default class {
      resolveBatch(context, requests) {
        globalThis.batches.push(['label', requests.length]);
        return requests.map(({ value }) => (value.model.attributeValues.is_trending === 'Yes' ? context.translate('Trending') : ''));
      }
    }`,
    'Model/PriceResolver.ts': `import PriceService from './PriceService';
      export default class {
        getServiceContract() { return [PriceService, 'getPrices']; }
        convertToServiceArgument({ value }) { return value.model; }
        convertFromServiceResult({ min, max }, { context }) {
          const [min_price, max_price, regular_price] = [min.final, max.final, min.regular].map(({ value }) => value.toNumber());
          return { min_price, max_price, final_price: min_price, regular_price, currency: context.store.config('currency/options/base') };
        }
      }`,
    'Model/PriceService.ts': `import Pricing from 'Magento_Catalog/Model/Pricing/Pricing';
      import { inject } from 'vitrine';
      export default class {
        pricing = inject(Pricing);
        async getPrices(products, context) {
          globalThis.batches.push(['price', products.length]);
          const prices = await this.pricing.prepare(context);
          return products.map((product) => prices.range(product));
        }
      }`,
    'Model/ShortBatch.ts': 'export default class { resolveBatch() { return []; } }',
    'Model/Greet.ts': `export default class {
      resolve({ args }) { return { text: 'Hello, ' + args.name }; }
      resolveType() { return 'Hello'; }
    }`,
  },
  ['Magento_GraphQl', 'Magento_CatalogGraphQl'],
);
