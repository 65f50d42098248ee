<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.price">
            <block name="product.info.baseprice" class="Vitrine\BasePrice\Block\ProductBasePrice" after="product.price.final"/>
        </referenceContainer>
    </body>
</page>
