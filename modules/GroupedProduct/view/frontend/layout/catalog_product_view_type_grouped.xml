<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.form.content">
            <block name="product.info.grouped" before="product.info.addtocart" class="Magento\Checkout\Block\Product\PricedForm" template="Magento_GroupedProduct::product/view/type/grouped.phtml"/>
            <container name="product.info.grouped.extra" as="product_type_data_extra" after="product.info.grouped"/>
        </referenceContainer>
    </body>
</page>
