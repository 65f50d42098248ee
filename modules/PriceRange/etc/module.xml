<?xml version="1.0"?>
<config>
    <module name="Vitrine_PriceRange">
        <sequence>
            <module name="Magento_Catalog"/>
            <module name="Magento_ConfigurableProduct"/>
        </sequence>
    </module>
</config>
