<?xml version="1.0"?>
<config>
    <module name="Magento_Checkout">
        <sequence>
            <module name="Magento_Customer"/>
            <module name="Magento_Directory"/>
            <module name="Magento_Theme"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_Quote"/>
        </sequence>
    </module>
</config>
