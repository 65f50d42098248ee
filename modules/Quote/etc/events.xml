<?xml version="1.0"?>
<config>
    <event name="catalog_product_save_before">
        <observer name="quote_qty_increment" instance="Magento\Quote\Observer\SetQtyIncrement"/>
    </event>
</config>
