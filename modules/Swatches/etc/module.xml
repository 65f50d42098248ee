<?xml version="1.0"?>
<config>
    <module name="Magento_Swatches">
        <sequence>
            <module name="Magento_Catalog"/>
            <module name="Magento_ConfigurableProduct"/>
        </sequence>
    </module>
</config>
