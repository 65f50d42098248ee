import { TransactionContext } from 'Magento_Catalog/Model/CatalogReader';
import type Product from 'Magento_Catalog/Model/Product';
import { type Context, inject } from 'vitrine';
import { isShownIn } from '../Model/history';
import LoadedHistories from '../Model/LoadedHistories';

type Found = Product | undefined;

export default class LoadHistory {
  private readonly histories = inject(LoadedHistories);

  afterGetById(_repository: unknown, product: Found, context: Context): Found | Promise<Found> {
    if (!product || context instanceof TransactionContext || !isShownIn(context.store)) return product;
    return this.histories.load(context, product).then(() => product);
  }
}
