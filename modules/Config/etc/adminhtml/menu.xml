<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_Config::system_config" title="Configuration" parent="Magento_Backend::stores" sortOrder="5"
             action="adminhtml/system_config" resource="Magento_Config::config"/>
    </menu>
</config>
