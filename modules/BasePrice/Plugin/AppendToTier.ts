import type { TierOffer } from 'Magento_Catalog/Model/Pricing/types';
import type TierPriceBox from 'Magento_Catalog/Pricing/Render/TierPriceBox';
import { Html } from 'vitrine';

export default class AppendToTier {
  afterGetStepDetailsHtml(box: TierPriceBox, details: Html, offer: TierOffer): Html {
    return new Html(details.markup + box.getBlockHtml('product.info.baseprice', { offer }).markup);
  }
}
