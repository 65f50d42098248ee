<?xml version="1.0"?>
<config>
    <default>
        <checkout>
            <cart>
                <redirect_to_cart>1</redirect_to_cart>
                <crosssell_enabled>1</crosssell_enabled>
            </cart>
            <options>
                <!-- For a module that answers at checkout/index/index to turn on. -->
                <onepage_checkout_enabled>0</onepage_checkout_enabled>
            </options>
        </checkout>
    </default>
</config>
