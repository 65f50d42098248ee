<?xml version="1.0"?>
<config>
    <router id="standard">
        <route id="search" frontName="search">
            <module name="Magento_Search"/>
        </route>
    </router>
</config>
