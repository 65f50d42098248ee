<?xml version="1.0"?>
<config>
    <module name="Magento_Tax">
        <sequence>
            <module name="Magento_Directory"/>
            <module name="Magento_Customer"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_CatalogImportExport"/>
            <module name="Magento_Rule"/>
            <module name="Magento_Quote"/>
            <module name="Magento_Checkout"/>
        </sequence>
    </module>
</config>
