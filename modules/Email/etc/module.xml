<?xml version="1.0"?>
<config>
    <module name="Magento_Email">
        <sequence>
            <module name="Magento_Store"/>
            <module name="Magento_MessageQueue"/>
        </sequence>
    </module>
</config>
