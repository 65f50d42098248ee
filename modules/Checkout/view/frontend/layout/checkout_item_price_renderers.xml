<?xml version="1.0"?>
<page>
    <body>
        <block name="checkout.item.price.unit" class="Magento\Checkout\Block\Cart\Price" template="Magento_Checkout::item/price/unit.phtml"/>
        <block name="checkout.item.price.row" class="Magento\Checkout\Block\Cart\Price" template="Magento_Checkout::item/price/row.phtml"/>
    </body>
</page>
