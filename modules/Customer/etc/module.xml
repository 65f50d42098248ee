<?xml version="1.0"?>
<config>
    <module name="Magento_Customer">
        <sequence>
            <module name="Magento_Store"/>
            <module name="Magento_Directory"/>
            <module name="Magento_Theme"/>
            <module name="Magento_Email"/>
        </sequence>
    </module>
</config>
