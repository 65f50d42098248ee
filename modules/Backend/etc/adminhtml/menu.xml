<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_Backend::dashboard" title="Dashboard" icon="home" sortOrder="10"
             action="adminhtml/dashboard" resource="Magento_Backend::dashboard"/>
        <add id="Magento_Backend::marketing" title="Marketing" icon="percent" sortOrder="50"/>
        <add id="Magento_Backend::content" title="Content" icon="page" sortOrder="60"/>
        <add id="Magento_Backend::stores" title="Stores" icon="store" sortOrder="80"/>
        <add id="Magento_Backend::system" title="System" icon="sliders" sortOrder="90"/>
        <add id="Magento_Backend::system_cache" title="Caches" parent="Magento_Backend::system" sortOrder="50"
             action="adminhtml/cache" resource="Magento_Backend::cache"/>
    </menu>
</config>
