<?xml version="1.0"?>
<page>
    <update handle="sales_order_page"/>
    <body>
        <referenceContainer name="page.main.actions">
            <block name="order.buttons" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::order/buttons.phtml"/>
        </referenceContainer>
        <referenceContainer name="order.main">
            <block name="order.lines" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::order/lines.phtml"/>
            <block name="order.payment" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::order/payment.phtml"/>
            <block name="order.documents" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::order/documents.phtml"/>
            <block name="order.timeline" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::order/timeline.phtml"/>
        </referenceContainer>
    </body>
</page>
