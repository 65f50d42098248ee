<?xml version="1.0"?>
<config>
    <module name="Magento_SalesRule">
        <sequence>
            <module name="Magento_Directory"/>
            <module name="Magento_Customer"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_Rule"/>
            <module name="Magento_Quote"/>
            <module name="Magento_Sales"/>
        </sequence>
    </module>
</config>
