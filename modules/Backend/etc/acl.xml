<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Backend::dashboard" title="Dashboard" sortOrder="0"/>
                <resource id="Magento_Backend::myaccount" title="My Account" sortOrder="100"/>
                <resource id="Magento_Backend::system">
                    <resource id="Magento_Backend::cache" title="Caches" sortOrder="50"/>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
