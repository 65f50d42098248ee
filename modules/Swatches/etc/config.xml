<?xml version="1.0"?>
<config>
    <default>
        <catalog>
            <frontend>
                <show_swatches_in_product_list>1</show_swatches_in_product_list>
            </frontend>
        </catalog>
    </default>
</config>
