<?xml version="1.0"?>
<config>
    <module name="Magento_Payment">
        <sequence>
            <module name="Magento_Directory"/>
            <module name="Magento_Quote"/>
        </sequence>
    </module>
</config>
