<?xml version="1.0"?>
<config>
    <system>
        <section id="general">
            <group id="store_information" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Store Information</label>
                <field id="name" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Store Name</label>
                </field>
                <field id="phone" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Phone Number</label>
                </field>
                <field id="hours" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Opening Hours</label>
                </field>
            </group>
        </section>
        <section id="web">
            <group id="unsecure" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Public Address</label>
                <field id="base_url" type="text" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Base URL</label>
                    <comment>For links in mail and for search engines, as https://shop.example/.</comment>
                    <validate>validate-url</validate>
                </field>
            </group>
        </section>
    </system>
</config>
