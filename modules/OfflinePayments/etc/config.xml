<?xml version="1.0"?>
<config>
    <default>
        <payment>
            <banktransfer>
                <active>0</active>
                <title>Bank Transfer</title>
            </banktransfer>
            <checkmo>
                <active>1</active>
                <title>Check or Money Order</title>
            </checkmo>
            <cashondelivery>
                <active>0</active>
                <title>Cash on Delivery</title>
            </cashondelivery>
        </payment>
    </default>
</config>
