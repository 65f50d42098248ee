<?xml version="1.0"?>
<config>
    <module name="Magento_CatalogSearch">
        <sequence>
            <module name="Magento_Catalog"/>
            <module name="Magento_Theme"/>
        </sequence>
    </module>
</config>
