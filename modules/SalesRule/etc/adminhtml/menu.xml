<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_SalesRule::quote" title="Cart Price Rules" parent="Magento_Backend::marketing" sortOrder="20"
             action="sales_rule/promo_quote" resource="Magento_SalesRule::quote"/>
    </menu>
</config>
