<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <grid id="adminhtml/user" title="Users" resource="Magento_User::acl_users"
          provider="Magento\User\Model\Adminhtml\Users" sort="username">
        <column id="username" label="User Name" searchable="true"/>
        <column id="firstname" label="First Name" searchable="true" editable="true"/>
        <column id="lastname" label="Last Name" searchable="true" editable="true"/>
        <column id="email" label="Email" searchable="true"/>
        <column id="role_id" label="Role" type="select" source="Magento\User\Model\Adminhtml\Roles"/>
        <column id="status" label="Status" type="select">
            <option id="active" label="Active" tone="success"/>
            <option id="inactive" label="Inactive" tone="neutral"/>
            <option id="locked" label="Locked" tone="warning"/>
        </column>
        <action id="unlock" label="Unlock"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="adminhtml/user" title="%username" newTitle="Add User" resource="Magento_User::acl_users"
          provider="Magento\User\Model\Adminhtml\Users">
        <fieldset id="account" label="Account">
            <field id="username" label="User Name" required="true" maxLength="40" half="true"/>
            <field id="email" label="Email" type="email" required="true" half="true"/>
            <field id="firstname" label="First Name" maxLength="64" half="true"/>
            <field id="lastname" label="Last Name" maxLength="64" half="true"/>
        </fieldset>
        <fieldset id="password" label="Password">
            <field id="password" label="New Password" type="password" half="true" note="At least 12 characters."/>
            <field id="current_password" label="Your Own Password" type="password" half="true" note="Needed to set a password."/>
        </fieldset>
        <fieldset id="access" label="Access" aside="true">
            <field id="role_id" label="Role" type="select" required="true" source="Magento\User\Model\Adminhtml\Roles"/>
            <field id="is_active" label="May sign in" type="checkbox" default="1"/>
        </fieldset>
        <action id="delete" label="Delete" if="!is_self" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>

    <form id="adminhtml/system_account" title="My Account" resource="Magento_Backend::myaccount"
          provider="Magento\User\Model\Adminhtml\Account">
        <fieldset id="account" label="Account">
            <field id="firstname" label="First Name" maxLength="64" half="true"/>
            <field id="lastname" label="Last Name" maxLength="64" half="true"/>
            <field id="email" label="Email" type="email" required="true"/>
        </fieldset>
        <fieldset id="password" label="Password" note="A new password signs you out everywhere.">
            <field id="password" label="New Password" type="password" half="true" note="At least 12 characters."/>
            <field id="current_password" label="Your Own Password" type="password" half="true" note="Needed to set a password."/>
        </fieldset>
    </form>

    <grid id="adminhtml/user_role" title="User Roles" resource="Magento_User::acl_roles"
          provider="Magento\User\Model\Adminhtml\Roles" sort="name">
        <column id="name" label="Name" searchable="true" editable="true"/>
        <column id="access" label="Permissions" filterable="false"/>
        <column id="users" label="Users" type="integer"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="adminhtml/user_role" title="%name" newTitle="Add Role" resource="Magento_User::acl_roles"
          provider="Magento\User\Model\Adminhtml\Roles">
        <fieldset id="role">
            <field id="name" label="Name" required="true" maxLength="64"/>
        </fieldset>
        <fieldset id="permissions" label="Permissions" note="Each line counts by itself: one does not include those below it.">
            <field id="resources" label="The role may use" type="checkboxes" source="Magento\User\Model\Adminhtml\Roles::resources"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>
</config>
