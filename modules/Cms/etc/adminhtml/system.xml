<?xml version="1.0"?>
<config>
    <system>
        <section id="cms" translate="label" sortOrder="150" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Home Page</label>
            <tab>general</tab>
            <resource>Magento_Cms::config_cms</resource>
            <group id="home" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Introduction</label>
                <field id="title" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Page Title</label>
                </field>
                <field id="heading" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Heading</label>
                </field>
                <field id="text" type="textarea" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Text</label>
                </field>
                <field id="image" type="text" translate="label comment" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Picture</label>
                    <comment>A path below pub/media.</comment>
                </field>
                <field id="link_label" type="text" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Button Text</label>
                </field>
                <field id="link_path" type="text" translate="label comment" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Button Target</label>
                    <comment>A path in the shop. The first category if empty.</comment>
                </field>
                <field id="featured_skus" type="text" translate="label comment" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Featured Products</label>
                    <comment>SKUs, separated by commas.</comment>
                </field>
            </group>
            <group id="promise_1" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Promise 1</label>
                <field id="title" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Heading</label>
                </field>
                <field id="text" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Text</label>
                </field>
            </group>
            <group id="promise_2" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Promise 2</label>
                <field id="title" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Heading</label>
                </field>
                <field id="text" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Text</label>
                </field>
            </group>
            <group id="promise_3" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Promise 3</label>
                <field id="title" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Heading</label>
                </field>
                <field id="text" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Text</label>
                </field>
            </group>
            <group id="promise_4" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Promise 4</label>
                <field id="title" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Heading</label>
                </field>
                <field id="text" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Text</label>
                </field>
            </group>
        </section>
    </system>
</config>
