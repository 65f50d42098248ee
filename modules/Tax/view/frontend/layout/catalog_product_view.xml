<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.price">
            <block name="product.price.note" class="Magento\Tax\Block\PriceNote" before="product.info.stock.sku"/>
        </referenceContainer>
    </body>
</page>
