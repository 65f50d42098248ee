<?xml version="1.0"?>
<config>
    <module name="Vitrine_BasePrice">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_Directory"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_CatalogImportExport"/>
        </sequence>
    </module>
</config>
