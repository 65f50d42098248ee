<?xml version="1.0"?>
<page>
    <update handle="sales_order_page"/>
    <body>
        <referenceContainer name="order.main">
            <block name="order.step" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::step/invoice.phtml"/>
        </referenceContainer>
    </body>
</page>
