<?xml version="1.0"?>
<config>
    <system>
        <section id="cataloginventory">
            <group id="item_options" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Quantities in the Cart</label>
                <comment>A product’s own values come first.</comment>
                <field id="min_sale_qty" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Minimum Quantity</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="max_sale_qty" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Maximum Quantity</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="enable_qty_increments" type="select" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Sell in Increments</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="qty_increments" type="text" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Increment</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
            </group>
        </section>
        <section id="checkout">
            <group id="cart">
                <field id="delete_quote_after" type="text" translate="label" sortOrder="30" showInDefault="1">
                    <label>Keep Carts (Days)</label>
                    <validate>required-entry digits-range-1-3650</validate>
                </field>
            </group>
        </section>
    </system>
</config>
