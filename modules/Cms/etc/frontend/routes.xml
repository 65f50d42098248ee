<?xml version="1.0"?>
<config>
    <router id="standard">
        <route id="cms" frontName="cms">
            <module name="Magento_Cms"/>
        </route>
    </router>
</config>
