<?xml version="1.0"?>
<page>
    <body>
        <block name="product.price.note.card" class="Magento\Tax\Block\PriceNote"/>
    </body>
</page>
