<?xml version="1.0"?>
<config>
    <module name="Magento_OfflineShipping">
        <sequence>
            <module name="Magento_Shipping"/>
        </sequence>
    </module>
</config>
