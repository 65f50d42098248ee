<?xml version="1.0"?>
<config>
    <module name="Magento_Search">
        <sequence>
            <module name="Magento_Catalog"/>
            <module name="Magento_CatalogSearch"/>
        </sequence>
    </module>
</config>
