<?xml version="1.0"?>
<config>
    <module name="Magento_Quote">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_Directory"/>
            <module name="Magento_Customer"/>
            <module name="Magento_Catalog"/>
        </sequence>
    </module>
</config>
