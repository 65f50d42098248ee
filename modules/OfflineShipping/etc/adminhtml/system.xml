<?xml version="1.0"?>
<config>
    <system>
        <section id="carriers">
            <group id="flatrate" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Flat Rate</label>
                <field id="active" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1">
                    <label>Enabled</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="title" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title</label>
                    <validate>required-entry</validate>
                </field>
                <field id="price" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1">
                    <label>Price</label>
                    <validate>required-entry validate-zero-or-greater</validate>
                </field>
                <field id="type" type="select" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1">
                    <label>Charged</label>
                    <option id="O" label="For each order"/>
                    <option id="I" label="For each piece"/>
                </field>
                <field id="handling_fee" type="text" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1">
                    <label>Handling Fee</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="handling_type" type="select" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1">
                    <label>The Fee Is</label>
                    <option id="F" label="An amount"/>
                    <option id="P" label="A percentage"/>
                </field>
                <field id="sallowspecific" type="select" translate="label" sortOrder="70" showInDefault="1" showInWebsite="1">
                    <label>Only in Some Countries</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="specificcountry" type="multiselect" translate="label" sortOrder="80" showInDefault="1" showInWebsite="1">
                    <label>Countries</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="sort_order" type="text" translate="label" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Position</label>
                    <validate>validate-digits</validate>
                </field>
            </group>
            <group id="freeshipping" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Free Shipping</label>
                <field id="active" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1">
                    <label>Enabled</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="title" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title</label>
                    <validate>required-entry</validate>
                </field>
                <field id="free_shipping_subtotal" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1">
                    <label>From a Subtotal Of</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="tax_including" type="select" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1">
                    <label>Count the Tax</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="sallowspecific" type="select" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1">
                    <label>Only in Some Countries</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="specificcountry" type="multiselect" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1">
                    <label>Countries</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="sort_order" type="text" translate="label" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Position</label>
                    <validate>validate-digits</validate>
                </field>
            </group>
            <group id="tablerate" translate="label comment" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Table Rate</label>
                <comment>The command shipping:tablerates:import reads the rates from a CSV file.</comment>
                <field id="active" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1">
                    <label>Enabled</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="title" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title</label>
                    <validate>required-entry</validate>
                </field>
                <field id="handling_fee" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1">
                    <label>Handling Fee</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="handling_type" type="select" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1">
                    <label>The Fee Is</label>
                    <option id="F" label="An amount"/>
                    <option id="P" label="A percentage"/>
                </field>
                <field id="sallowspecific" type="select" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1">
                    <label>Only in Some Countries</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="specificcountry" type="multiselect" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1">
                    <label>Countries</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="sort_order" type="text" translate="label" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Position</label>
                    <validate>validate-digits</validate>
                </field>
            </group>
        </section>
    </system>
</config>
