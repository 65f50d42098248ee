<?xml version="1.0"?>
<config translateAll="label">
    <system>
        <section id="tax" translate="label" sortOrder="410" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Tax</label>
            <tab>sales</tab>
            <resource>Magento_Tax::config_tax</resource>
            <group id="calculation" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Calculation</label>
                <field id="price_includes_tax" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Entered Prices Include Tax</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="shipping_includes_tax" type="select" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Entered Shipping Costs Include Tax</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="based_on" type="select" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Tax Follows</label>
                    <option id="shipping" label="Shipping Address"/>
                    <option id="billing" label="Billing Address"/>
                    <option id="origin" label="The shop’s place"/>
                </field>
                <field id="algorithm" type="select" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Round Tax</label>
                    <option id="UNIT_BASE_CALCULATION" label="For each piece"/>
                    <option id="ROW_BASE_CALCULATION" label="For each row"/>
                    <option id="TOTAL_BASE_CALCULATION" label="For the total"/>
                </field>
                <field id="apply_after_discount" type="select" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Tax the Discounted Amount</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="discount_tax" type="select" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Discount the Price with Tax</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="cross_border_trade_enabled" type="select" translate="label" sortOrder="70" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Same Price with Tax in Every Country</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
            </group>
            <group id="classes" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Tax Classes</label>
                <field id="default_product_tax_class" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Default for Products</label>
                    <source_model>Magento\Tax\Model\Config\Source\ProductClass</source_model>
                </field>
                <field id="shipping_tax_class" type="select" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>For Shipping</label>
                    <source_model>Magento\Tax\Model\Config\Source\ProductClass</source_model>
                </field>
            </group>
            <group id="defaults" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Assumed Destination</label>
                <field id="country" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Country</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="region" type="text" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>State or Province</label>
                    <comment>A code, as MI.</comment>
                </field>
                <field id="postcode" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Postal Code</label>
                </field>
            </group>
            <group id="display" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Prices in the Catalog</label>
                <field id="type" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show Prices</label>
                    <option id="1" label="Without tax"/>
                    <option id="2" label="With tax"/>
                    <option id="3" label="Both"/>
                </field>
                <field id="show_note" type="select" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show a Note on Tax and Shipping</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="shipping_page" type="text" translate="label comment" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Page on Shipping Costs</label>
                    <comment>The path that the note links to.</comment>
                </field>
            </group>
            <group id="cart_display" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Prices in the Cart</label>
                <field id="price" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show Prices</label>
                    <option id="1" label="Without tax"/>
                    <option id="2" label="With tax"/>
                    <option id="3" label="Both"/>
                </field>
                <field id="subtotal" type="select" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show the Subtotal</label>
                    <option id="1" label="Without tax"/>
                    <option id="2" label="With tax"/>
                    <option id="3" label="Both"/>
                </field>
                <field id="shipping" type="select" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show Shipping Costs</label>
                    <option id="1" label="Without tax"/>
                    <option id="2" label="With tax"/>
                    <option id="3" label="Both"/>
                </field>
                <field id="grandtotal" type="select" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Also Show the Total Without Tax</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="full_summary" type="select" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show Each Tax Rate</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="zero_tax" type="select" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show a Tax of Zero</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
            </group>
            <group id="origin" translate="label comment" sortOrder="35" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>The Shop’s Place</label>
                <comment>The assumed destination, unless a country is chosen.</comment>
                <field id="country_id" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Country</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                    <config_path>shipping/origin/country_id</config_path>
                </field>
                <field id="region_id" type="text" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>State or Province</label>
                    <comment>A code, as MI.</comment>
                    <config_path>shipping/origin/region_id</config_path>
                </field>
                <field id="postcode" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Postal Code</label>
                    <config_path>shipping/origin/postcode</config_path>
                </field>
            </group>
        </section>
    </system>
</config>
