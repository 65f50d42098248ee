<?xml version="1.0"?>
<config>
    <module name="Magento_Checkout">
        <sequence>
            <module name="Magento_Customer"/>
            <module name="Magento_Directory"/>
            <module name="Magento_Theme"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_Quote"/>
            <module name="Magento_Shipping"/>
            <module name="Magento_Payment"/>
            <module name="Magento_Sales"/>
        </sequence>
    </module>
</config>
