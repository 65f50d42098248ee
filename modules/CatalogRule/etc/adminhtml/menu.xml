<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_CatalogRule::promo_catalog" title="Catalog Price Rules" parent="Magento_Backend::marketing" sortOrder="10"
             action="catalog_rule/promo_catalog" resource="Magento_CatalogRule::promo_catalog"/>
    </menu>
</config>
