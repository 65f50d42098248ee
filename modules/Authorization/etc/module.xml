<?xml version="1.0"?>
<config>
    <module name="Magento_Authorization">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
        </sequence>
    </module>
</config>
