<?xml version="1.0"?>
<config>
    <router id="standard">
        <route id="customer" frontName="customer">
            <module name="Magento_Customer"/>
        </route>
    </router>
</config>
