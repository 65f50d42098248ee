<?xml version="1.0"?>
<config>
    <module name="Vitrine_AsyncEvents">
        <sequence>
            <module name="Vitrine_ServiceContract"/>
            <module name="Magento_MessageQueue"/>
        </sequence>
    </module>
</config>
