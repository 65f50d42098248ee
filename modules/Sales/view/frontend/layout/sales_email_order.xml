<?xml version="1.0"?>
<page>
    <update handle="email_default"/>
    <body>
        <referenceContainer name="email.content">
            <block name="email.order" class="Magento\Sales\Block\Order\View" template="Magento_Sales::email/order.phtml"/>
        </referenceContainer>
    </body>
</page>
