<?xml version="1.0"?>
<page>
    <body>
        <block name="product.baseprice.card" class="Vitrine\BasePrice\Block\CardBasePrice"/>
    </body>
</page>
