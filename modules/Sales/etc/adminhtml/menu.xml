<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_Sales::sales_order" title="Orders" icon="inbox" sortOrder="20"
             action="sales/order" resource="Magento_Sales::sales_order"/>
    </menu>
</config>
