<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.type">
            <block name="product.info.simple" as="product_type_data" class="Magento\Catalog\Block\Product\View" template="Magento_Catalog::product/view/type/default.phtml"/>
            <container name="product.info.simple.extra" as="product_type_data_extra" after="product.info.simple"/>
        </referenceContainer>
    </body>
</page>
