<?xml version="1.0"?>
<config>
    <module name="Magento_CatalogRule">
        <sequence>
            <module name="Magento_Directory"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_Rule"/>
        </sequence>
    </module>
</config>
