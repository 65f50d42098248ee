<?xml version="1.0"?>
<config>
    <system>
        <section id="design">
            <group id="search_engine_robots">
                <field id="custom_instructions" type="textarea" translate="label comment" sortOrder="20" showInDefault="1">
                    <label>Rules of robots.txt</label>
                    <comment>They replace the standard rules.</comment>
                </field>
            </group>
        </section>
    </system>
</config>
