<?xml version="1.0"?>
<config>
    <module name="Magento_CatalogImportExport">
        <sequence>
            <module name="Magento_Catalog"/>
            <module name="Magento_Customer"/>
        </sequence>
    </module>
</config>
