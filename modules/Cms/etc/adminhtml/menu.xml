<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_Cms::page" title="Pages" parent="Magento_Backend::content" sortOrder="10"
             action="cms/page" resource="Magento_Cms::page"/>
        <add id="Magento_Cms::block" title="Blocks" parent="Magento_Backend::content" sortOrder="20"
             action="cms/block" resource="Magento_Cms::block"/>
    </menu>
</config>
