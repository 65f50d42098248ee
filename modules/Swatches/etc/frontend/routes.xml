<?xml version="1.0"?>
<config>
    <router id="standard">
        <route id="swatches" frontName="swatches">
            <module name="Magento_Swatches"/>
        </route>
    </router>
</config>
