<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Backend::system">
                    <resource id="Magento_User::acl" title="Permissions" sortOrder="70">
                        <resource id="Magento_User::acl_users" title="All Users" sortOrder="10"/>
                        <resource id="Magento_User::acl_roles" title="User Roles" sortOrder="20"/>
                    </resource>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
