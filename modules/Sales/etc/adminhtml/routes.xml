<?xml version="1.0"?>
<config>
    <router id="admin">
        <route id="sales" frontName="sales">
            <module name="Magento_Sales"/>
        </route>
    </router>
</config>
