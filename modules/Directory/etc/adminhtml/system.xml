<?xml version="1.0"?>
<config>
    <system>
        <section id="general">
            <group id="country" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Countries</label>
                <field id="default" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Default Country</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="allow" type="multiselect" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Countries That You Sell To</label>
                    <comment>With none chosen, all are allowed.</comment>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="optional_zip_countries" type="multiselect" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Postal Code Is Optional In</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="state_required" type="multiselect" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>State Is Required In</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                    <config_path>general/region/state_required</config_path>
                </field>
            </group>
        </section>
    </system>
</config>
