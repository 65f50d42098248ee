<?xml version="1.0"?>
<config>
    <system>
        <section id="admin">
            <group id="security">
                <field id="lockout_failures" type="text" translate="label comment" sortOrder="20" showInDefault="1">
                    <label>Wrong Passwords Before a Lock</label>
                    <comment>0 never locks.</comment>
                    <validate>required-entry digits-range-0-1000</validate>
                </field>
                <field id="lockout_threshold" type="text" translate="label" sortOrder="30" showInDefault="1">
                    <label>Length of the Lock (Minutes)</label>
                    <validate>required-entry digits-range-1-10080</validate>
                </field>
            </group>
        </section>
    </system>
</config>
