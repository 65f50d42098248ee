<?xml version="1.0"?>
<config>
    <router id="admin">
        <route id="adminhtml" frontName="admin">
            <module name="Magento_Backend"/>
        </route>
    </router>
</config>
