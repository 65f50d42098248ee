<?xml version="1.0"?>
<config>
    <module name="Magento_LayeredNavigation">
        <sequence>
            <module name="Magento_Catalog"/>
            <module name="Magento_Directory"/>
        </sequence>
    </module>
</config>
