<?xml version="1.0"?>
<page>
    <update handle="customer_account"/>
    <update handle="sales_order_actions"/>
    <body>
        <referenceContainer name="content">
            <block name="order.status" class="Magento\Sales\Block\Order\View" template="Magento_Sales::order/status.phtml"/>
            <container name="sales.order.view" htmlTag="div" htmlClass="order-view">
                <block name="sales.order.info" class="Magento\Sales\Block\Order\View" template="Magento_Sales::order/info.phtml"/>
                <block name="order_items" class="Magento\Sales\Block\Order\View" template="Magento_Sales::order/items.phtml"/>
            </container>
        </referenceContainer>
    </body>
</page>
