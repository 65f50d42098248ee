<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin" title="Admin" sortOrder="10">
                <resource id="Magento_Backend::marketing" title="Marketing" sortOrder="50"/>
                <resource id="Magento_Backend::content" title="Content" sortOrder="60"/>
                <resource id="Magento_Backend::stores" title="Stores" sortOrder="80">
                    <resource id="Magento_Backend::stores_settings" title="Settings" sortOrder="10"/>
                </resource>
                <resource id="Magento_Backend::system" title="System" sortOrder="90"/>
            </resource>
        </resources>
    </acl>
</config>
