<?xml version="1.0"?>
<config>
    <default>
        <checkout>
            <cart>
                <delete_quote_after>30</delete_quote_after>
            </cart>
        </checkout>
        <cataloginventory>
            <item_options>
                <min_sale_qty>0</min_sale_qty>
                <max_sale_qty>10000</max_sale_qty>
                <enable_qty_increments>0</enable_qty_increments>
                <qty_increments>0</qty_increments>
            </item_options>
        </cataloginventory>
    </default>
</config>
