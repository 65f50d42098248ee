<?xml version="1.0"?>
<config>
    <system>
        <section id="admin">
            <group id="security">
                <field id="token_lifetime" type="text" translate="label" sortOrder="40" showInDefault="1">
                    <label>Lifetime of API Tokens (Hours)</label>
                    <validate>required-entry digits-range-1-8760</validate>
                    <config_path>oauth/access_token_lifetime/admin</config_path>
                </field>
            </group>
        </section>
    </system>
</config>
