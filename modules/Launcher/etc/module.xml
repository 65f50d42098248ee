<?xml version="1.0"?>
<config>
    <module name="Vitrine_Launcher">
        <sequence>
            <module name="Magento_Backend"/>
            <module name="Magento_Config"/>
        </sequence>
    </module>
</config>
