<?xml version="1.0"?>
<config>
    <router id="admin">
        <route id="adminhtml">
            <module name="Magento_Config"/>
        </route>
    </router>
</config>
