<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="category.product.type.details.renderers">
            <block name="category.product.type.details.renderers.configurable" as="configurable" class="Magento\Swatches\Block\Product\Renderer\Listing\Configurable" template="Magento_Swatches::product/listing/renderer.phtml" ifconfig="catalog/frontend/show_swatches_in_product_list"/>
        </referenceBlock>
    </body>
</page>
