<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Backend::stores">
                    <resource id="Magento_Backend::stores_settings">
                        <resource id="Magento_Config::config" title="Configuration" sortOrder="10">
                            <resource id="Magento_Config::config_general" title="General" sortOrder="110"/>
                            <resource id="Magento_Config::web" title="Web" sortOrder="120"/>
                            <resource id="Magento_Config::currency" title="Currency" sortOrder="130"/>
                            <resource id="Magento_Config::config_design" title="Design" sortOrder="140"/>
                            <resource id="Magento_Config::config_admin" title="Admin" sortOrder="910"/>
                            <resource id="Magento_Config::config_system" title="System" sortOrder="920"/>
                        </resource>
                    </resource>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
