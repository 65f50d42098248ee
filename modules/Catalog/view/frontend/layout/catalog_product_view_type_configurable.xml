<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.type">
            <block name="product.info.configurable" as="product_type_data" class="Magento\Catalog\Block\Product\View" template="Magento_Catalog::product/view/type/default.phtml"/>
            <container name="product.info.configurable.extra" as="product_type_data_extra" after="product.info.configurable"/>
        </referenceContainer>
    </body>
</page>
