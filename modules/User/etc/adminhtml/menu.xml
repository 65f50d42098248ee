<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_User::system_acl_users" title="Users" parent="Magento_Backend::system" sortOrder="70"
             action="adminhtml/user" resource="Magento_User::acl_users"/>
        <add id="Magento_User::system_acl_roles" title="User Roles" parent="Magento_Backend::system" sortOrder="80"
             action="adminhtml/user_role" resource="Magento_User::acl_roles"/>
    </menu>
</config>
