<?xml version="1.0"?>
<config>
    <system>
        <section id="admin">
            <group id="url" translate="label" sortOrder="10" showInDefault="1">
                <label>Address</label>
                <field id="custom_path" type="text" translate="label comment" sortOrder="10" showInDefault="1">
                    <label>Admin Path</label>
                    <comment>The admin moves there at once. Empty stands for admin.</comment>
                </field>
            </group>
            <group id="security" translate="label" sortOrder="20" showInDefault="1">
                <label>Security</label>
                <field id="session_lifetime" type="text" translate="label" sortOrder="10" showInDefault="1">
                    <label>Sign Out When Idle (Seconds)</label>
                    <validate>required-entry digits-range-60-31536000</validate>
                </field>
            </group>
        </section>
    </system>
</config>
