<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="sales.order.info.buttons">
            <block name="sales.order.reorder" template="Magento_Checkout::reorder.phtml"/>
        </referenceBlock>
    </body>
</page>
