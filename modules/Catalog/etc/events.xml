<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <event name="catalog_product_save_after">
        <observer name="price_index" instance="Magento\Catalog\Model\Pricing\Index\PriceIndexer"/>
    </event>
    <event name="catalog_price_terms_save_after">
        <observer name="price_index" instance="Magento\Catalog\Model\Pricing\Index\PriceIndexer"/>
    </event>
</config>
