<?xml version="1.0"?>
<config>
    <module name="Magento_Cms">
        <sequence>
            <module name="Magento_Theme"/>
            <module name="Magento_Catalog"/>
        </sequence>
    </module>
</config>
