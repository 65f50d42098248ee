<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <grid id="customer/index" title="Customers" resource="Magento_Customer::manage"
          provider="Magento\Customer\Model\Adminhtml\Customers" key="entity_id" sort="created_at" direction="desc">
        <column id="email" label="Email" searchable="true"/>
        <column id="firstname" label="First Name" searchable="true" editable="true"/>
        <column id="lastname" label="Last Name" searchable="true" editable="true"/>
        <column id="group_id" label="Customer Group" type="select" editable="true" source="Magento\Customer\Model\Config\Source\Group"/>
        <column id="created_at" label="Customer Since" type="datetime"/>
        <action id="delete" label="Delete" confirm="Delete the selected accounts (%1) and their addresses? Their orders stay." done="Records deleted: %1."/>
    </grid>

    <form id="customer/index" title="%firstname %lastname" newTitle="Add Customer" resource="Magento_Customer::manage"
          provider="Magento\Customer\Model\Adminhtml\Customers">
        <fieldset id="account" label="Account">
            <field id="firstname" label="First Name" required="true" half="true"/>
            <field id="lastname" label="Last Name" required="true" half="true"/>
            <field id="email" label="Email" type="email" required="true"
                   note="Customers set their own password, through a link that is sent to this address."/>
        </fieldset>
        <fieldset id="group" label="Prices" aside="true">
            <field id="group_id" label="Customer Group" type="select" source="Magento\Customer\Model\Config\Source\Group"/>
        </fieldset>
        <link id="address" label="Add Address" action="customer/address/edit"/>
        <action id="sendPasswordLink" label="Send Password Link" done="The mail is on its way, unless one was sent a moment ago."/>
        <action id="delete" label="Delete" confirm="Delete this account and its addresses? Its orders stay." done="Records deleted: %1."/>
    </form>

    <grid id="customer/address" title="Addresses" resource="Magento_Customer::manage"
          provider="Magento\Customer\Model\Adminhtml\Addresses">
        <column id="lines" label="Address" sortable="false" filterable="false"/>
        <column id="defaults" label="Default For" sortable="false" filterable="false"/>
        <column id="email" label="Email" searchable="true"/>
        <column id="parent_id" label="Customer ID" type="integer" hidden="true"/>
    </grid>

    <form id="customer/address" title="Address of %email" resource="Magento_Customer::manage"
          provider="Magento\Customer\Model\Adminhtml\Addresses">
        <fieldset id="address">
            <field id="firstname" label="First Name" required="true" half="true"/>
            <field id="lastname" label="Last Name" required="true" half="true"/>
            <field id="company" label="Company"/>
            <field id="street" label="Street" required="true" half="true"/>
            <field id="street2" label="Second Line" half="true"/>
            <field id="postcode" label="Postal Code" half="true"/>
            <field id="city" label="City" required="true" half="true"/>
            <field id="country_id" label="Country" type="select" half="true" source="Magento\Directory\Model\Config\Source\Country"/>
            <field id="region" label="State or Province" half="true" note="A code or name, where the country needs one."/>
            <field id="telephone" label="Phone Number" half="true"/>
        </fieldset>
        <fieldset id="customer" label="Customer" aside="true" template="Magento_Customer::address-owner.phtml">
            <field id="claims_billing" label="Make it the default for billing" type="checkbox" if="!is_default_billing"/>
            <field id="claims_shipping" label="Make it the default for shipping" type="checkbox" if="!is_default_shipping"/>
        </fieldset>
        <action id="delete" label="Delete" if="address_id" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>
</config>
