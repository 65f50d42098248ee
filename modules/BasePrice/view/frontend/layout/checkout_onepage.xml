<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="additional.product.info">
            <block name="checkout.cart.item.baseprice" class="Vitrine\BasePrice\Block\CartBasePrice"/>
        </referenceBlock>
    </body>
</page>
