<?xml version="1.0"?>
<config>
    <default>
        <checkout>
            <cart>
                <redirect_to_cart>1</redirect_to_cart>
                <crosssell_enabled>1</crosssell_enabled>
            </cart>
            <options>
                <onepage_checkout_enabled>1</onepage_checkout_enabled>
                <guest_checkout>1</guest_checkout>
            </options>
        </checkout>
    </default>
</config>
