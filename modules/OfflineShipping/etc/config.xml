<?xml version="1.0"?>
<config>
    <default>
        <carriers>
            <flatrate>
                <active>1</active>
                <title>Flat Rate</title>
                <type>I</type>
                <price>5.00</price>
                <handling_type>F</handling_type>
            </flatrate>
            <freeshipping>
                <active>0</active>
                <title>Free Shipping</title>
                <free_shipping_subtotal>0</free_shipping_subtotal>
                <tax_including>0</tax_including>
            </freeshipping>
            <tablerate>
                <active>0</active>
                <title>Table Rate</title>
                <handling_type>F</handling_type>
            </tablerate>
        </carriers>
    </default>
</config>
