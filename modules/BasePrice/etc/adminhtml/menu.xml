<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Vitrine_BasePrice::units" title="Base Price Units" parent="Magento_Catalog::catalog" sortOrder="50"
             action="baseprice/unit" resource="Vitrine_BasePrice::units"/>
    </menu>
</config>
