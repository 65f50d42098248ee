<?xml version="1.0"?>
<config>
    <module name="Magento_User">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_Authorization"/>
        </sequence>
    </module>
</config>
