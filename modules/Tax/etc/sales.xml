<?xml version="1.0"?>
<config>
    <section name="quote">
        <group name="totals">
            <item name="tax_subtotal" instance="Magento\Tax\Model\Total\Subtotal" sort_order="200"/>
            <item name="tax_shipping" instance="Magento\Tax\Model\Total\Shipping" sort_order="375"/>
            <item name="tax" instance="Magento\Tax\Model\Total\Tax" sort_order="450"/>
        </group>
    </section>
</config>
