<?xml version="1.0"?>
<config>
    <module name="Magento_Sales">
        <sequence>
            <module name="Magento_Email"/>
            <module name="Magento_Customer"/>
            <module name="Magento_Catalog"/>
            <module name="Magento_Quote"/>
        </sequence>
    </module>
</config>
