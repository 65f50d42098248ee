<?xml version="1.0"?>
<config>
    <module name="Magento_CatalogGraphQl">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_GraphQl"/>
            <module name="Magento_UrlRewriteGraphQl"/>
            <module name="Magento_Directory"/>
            <module name="Magento_Catalog"/>
        </sequence>
    </module>
</config>
