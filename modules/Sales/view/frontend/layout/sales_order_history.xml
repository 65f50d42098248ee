<?xml version="1.0"?>
<page>
    <update handle="customer_account"/>
    <update handle="sales_order_actions"/>
    <head>
        <title>My Orders</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block name="sales.order.history" class="Magento\Sales\Block\Order\History" template="Magento_Sales::order/history.phtml">
                <block name="sales.order.history.pager" as="pager" class="Magento\Theme\Block\Html\Pager"/>
            </block>
        </referenceContainer>
    </body>
</page>
