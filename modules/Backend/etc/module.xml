<?xml version="1.0"?>
<config>
    <module name="Magento_Backend">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_Authorization"/>
            <module name="Magento_Directory"/>
            <module name="Magento_User"/>
        </sequence>
    </module>
</config>
