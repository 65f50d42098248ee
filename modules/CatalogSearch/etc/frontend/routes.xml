<?xml version="1.0"?>
<config>
    <router id="standard">
        <route id="catalogsearch" frontName="catalogsearch">
            <module name="Magento_CatalogSearch"/>
        </route>
    </router>
</config>
