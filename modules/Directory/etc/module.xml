<?xml version="1.0"?>
<config>
    <module name="Magento_Directory">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_Store"/>
        </sequence>
    </module>
</config>
