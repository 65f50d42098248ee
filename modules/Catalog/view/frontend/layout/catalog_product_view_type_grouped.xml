<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.type">
            <block name="product.info.grouped.stock" as="product_type_data" class="Magento\Catalog\Block\Product\View" template="Magento_Catalog::product/view/type/default.phtml"/>
        </referenceContainer>
    </body>
</page>
