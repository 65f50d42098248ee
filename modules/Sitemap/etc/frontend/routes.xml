<?xml version="1.0"?>
<config>
    <router id="standard">
        <route id="sitemap" frontName="sitemap">
            <module name="Magento_Sitemap"/>
        </route>
    </router>
</config>
