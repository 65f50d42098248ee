<?xml version="1.0"?>
<config>
    <module name="Magento_GroupedProduct">
        <sequence>
            <module name="Magento_Directory"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_Quote"/>
            <module name="Magento_Checkout"/>
        </sequence>
    </module>
</config>
