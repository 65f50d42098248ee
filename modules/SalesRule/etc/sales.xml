<?xml version="1.0"?>
<config>
    <section name="quote">
        <group name="totals">
            <item name="discount" instance="Magento\SalesRule\Model\Total\Discount" sort_order="300"/>
            <item name="shipping_discount" instance="Magento\SalesRule\Model\Total\ShippingDiscount" sort_order="400"/>
        </group>
    </section>
</config>
