<?xml version="1.0"?>
<page layout="1column">
    <update handle="customer_head_blocks"/>
    <head>
        <title>Thank you for your order</title>
    </head>
    <body>
        <referenceContainer name="content">
            <container name="checkout.root" htmlTag="div" htmlClass="checkout-container">
                <block name="checkout.success" cacheable="false" class="Magento\Sales\Block\Order\View" template="Magento_Checkout::success.phtml">
                    <container name="order.success.additional.info"/>
                    <block name="sales.order.info" as="info" class="Magento\Sales\Block\Order\View" template="Magento_Sales::order/info.phtml"/>
                </block>
                <block name="order_items" class="Magento\Sales\Block\Order\View" template="Magento_Sales::order/items.phtml"/>
            </container>
        </referenceContainer>
    </body>
</page>
