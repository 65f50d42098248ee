<?xml version="1.0"?>
<config>
    <system>
        <section id="system">
            <group id="async_events" translate="label" sortOrder="20" showInDefault="1">
                <label>Async Events</label>
                <field id="max_deaths" type="text" translate="label" sortOrder="10" showInDefault="1">
                    <label>Retries</label>
                    <validate>required-entry digits-range-0-1000</validate>
                </field>
                <field id="indexing_enabled" type="select" translate="label" sortOrder="20" showInDefault="1">
                    <label>Make Payloads Searchable</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="retention_days" type="text" translate="label comment" sortOrder="30" showInDefault="1">
                    <label>Keep the Log (Days)</label>
                    <comment>0 keeps it for ever.</comment>
                    <validate>required-entry digits-range-0-99999</validate>
                </field>
                <field id="allowed_networks" type="text" translate="label comment" sortOrder="40" showInDefault="1">
                    <label>Allowed Private Networks</label>
                    <comment>Addresses and subnets that may get events although they are not public, as 10.1.0.0/16.</comment>
                    <backend_model>Vitrine\AsyncEvents\Model\Http\AllowedNetworks</backend_model>
                </field>
            </group>
        </section>
    </system>
</config>
