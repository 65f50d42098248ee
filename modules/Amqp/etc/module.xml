<?xml version="1.0"?>
<config>
    <module name="Magento_Amqp">
        <sequence>
            <module name="Magento_MessageQueue"/>
        </sequence>
    </module>
</config>
