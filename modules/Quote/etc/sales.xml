<?xml version="1.0"?>
<config>
    <section name="quote">
        <group name="totals">
            <item name="subtotal" instance="Magento\Quote\Model\Total\Subtotal" sort_order="100"/>
            <item name="shipping" instance="Magento\Quote\Model\Total\Shipping" sort_order="350"/>
            <item name="grand_total" instance="Magento\Quote\Model\Total\Grand" sort_order="550"/>
        </group>
    </section>
</config>
