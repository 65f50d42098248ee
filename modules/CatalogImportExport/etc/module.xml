<?xml version="1.0"?>
<config>
    <module name="Magento_CatalogImportExport">
        <sequence>
            <module name="Magento_Catalog"/>
        </sequence>
    </module>
</config>
