<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="checkout.item.price.unit" template="Magento_Tax::item/price/unit.phtml"/>
        <referenceBlock name="checkout.item.price.row" template="Magento_Tax::item/price/row.phtml"/>
    </body>
</page>
