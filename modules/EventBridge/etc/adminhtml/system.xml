<?xml version="1.0"?>
<config>
    <system>
        <section id="system">
            <group id="event_bridge" translate="label" sortOrder="30" showInDefault="1">
                <label>Amazon EventBridge</label>
                <field id="access_key_id" type="text" translate="label" sortOrder="10" showInDefault="1">
                    <label>Access Key ID</label>
                </field>
                <field id="secret_access_key" type="obscure" translate="label" sortOrder="20" showInDefault="1">
                    <label>Secret Access Key</label>
                </field>
                <field id="source" type="text" translate="label" sortOrder="30" showInDefault="1">
                    <label>Source of the Events</label>
                    <validate>required-entry</validate>
                </field>
            </group>
        </section>
    </system>
</config>
