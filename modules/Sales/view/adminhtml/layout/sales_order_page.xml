<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="content">
            <container name="order.columns" htmlTag="div" htmlClass="form">
                <container name="order.main" htmlTag="div" htmlClass="form-main"/>
                <container name="order.aside" htmlTag="div" htmlClass="form-aside">
                    <block name="order.summary" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::order/summary.phtml"/>
                    <block name="order.customer" class="Magento\Sales\Block\Adminhtml\OrderPage" template="Magento_Sales::order/customer.phtml"/>
                </container>
            </container>
        </referenceContainer>
    </body>
</page>
