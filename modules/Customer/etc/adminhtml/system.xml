<?xml version="1.0"?>
<config translateAll="label">
    <system>
        <section id="customer" translate="label" sortOrder="310" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Customer Accounts</label>
            <tab>customer</tab>
            <resource>Magento_Customer::config_customer</resource>
            <group id="create_account" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>New Accounts</label>
                <field id="default_group" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Customer Group</label>
                    <source_model>Magento\Customer\Model\Config\Source\Group</source_model>
                </field>
            </group>
            <group id="address" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Addresses</label>
                <field id="telephone_show" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Phone Number</label>
                    <option id="opt" label="Optional"/>
                    <option id="req" label="Required"/>
                </field>
            </group>
            <group id="password" translate="label" sortOrder="30" showInDefault="1">
                <label>Passwords</label>
                <field id="minimum_password_length" type="text" translate="label" sortOrder="10" showInDefault="1">
                    <label>Minimum Length</label>
                    <validate>required-entry digits-range-6-64</validate>
                </field>
                <field id="lockout_failures" type="text" translate="label" sortOrder="20" showInDefault="1">
                    <label>Wrong Passwords Before a Lock</label>
                    <validate>required-entry digits-range-1-1000</validate>
                </field>
                <field id="lockout_threshold" type="text" translate="label" sortOrder="30" showInDefault="1">
                    <label>Length of the Lock (Minutes)</label>
                    <validate>required-entry digits-range-1-10080</validate>
                </field>
                <field id="reset_link_expiration_period" type="text" translate="label" sortOrder="40" showInDefault="1">
                    <label>Lifetime of a Reset Link (Hours)</label>
                    <validate>required-entry digits-range-1-168</validate>
                </field>
                <field id="min_time_between_password_reset_requests" type="text" translate="label" sortOrder="50" showInDefault="1">
                    <label>Time Between Reset Mails (Minutes)</label>
                    <validate>required-entry digits-range-0-1440</validate>
                </field>
            </group>
            <group id="session" translate="label" sortOrder="40" showInDefault="1">
                <label>Signing In</label>
                <field id="lifetime_days" type="text" translate="label" sortOrder="10" showInDefault="1">
                    <label>Stay Signed In (Days)</label>
                    <validate>required-entry digits-range-1-400</validate>
                </field>
            </group>
        </section>
    </system>
</config>
