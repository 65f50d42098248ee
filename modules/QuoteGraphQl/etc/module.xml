<?xml version="1.0"?>
<config>
    <module name="Magento_QuoteGraphQl">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_GraphQl"/>
            <module name="Magento_CatalogGraphQl"/>
            <module name="Magento_Directory"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_Quote"/>
        </sequence>
    </module>
</config>
