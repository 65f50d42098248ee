<?xml version="1.0"?>
<config>
    <system>
        <section id="baseprice" translate="label" sortOrder="230" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Base Price</label>
            <tab>catalog</tab>
            <resource>Vitrine_BasePrice::config</resource>
            <group id="general" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>General</label>
                <comment>Templates take {{unit_price}}, {{reference_amount}}, {{reference_unit}}, {{product_amount}}, {{measure_unit}} and {{product_price}}.</comment>
                <field id="enabled" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Enable Base Price</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
            </group>
            <group id="product" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Product Page</label>
                <field id="enabled" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Enable on Product Pages</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="template" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Display Template</label>
                    <validate>required-entry</validate>
                </field>
                <field id="css_class" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>CSS Class</label>
                </field>
            </group>
            <group id="category" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Category and Search</label>
                <field id="enabled" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Enable on Category Pages</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="search_enabled" type="select" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Enable on Search Results</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="template" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Category Display Template</label>
                    <validate>required-entry</validate>
                </field>
            </group>
            <group id="cart" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Cart</label>
                <field id="enabled" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Enable on Cart Page</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="minicart_enabled" type="select" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Enable on Mini-Cart</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="template" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Cart Display Template</label>
                    <validate>required-entry</validate>
                </field>
            </group>
        </section>
    </system>
</config>
