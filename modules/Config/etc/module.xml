<?xml version="1.0"?>
<config>
    <module name="Magento_Config">
        <sequence>
            <module name="Magento_Backend"/>
        </sequence>
    </module>
</config>
