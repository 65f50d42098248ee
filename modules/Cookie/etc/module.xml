<?xml version="1.0"?>
<config>
    <module name="Magento_Cookie">
        <sequence>
            <module name="Magento_Theme"/>
        </sequence>
    </module>
</config>
