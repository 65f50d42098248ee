<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="product.info.options.configurable" remove="true"/>
        <referenceBlock name="product.info.options.wrapper">
            <block name="product.info.options.swatches" as="swatch_options" before="-" class="Magento\Swatches\Block\Product\Renderer\Configurable" template="Magento_Swatches::product/view/renderer.phtml"/>
        </referenceBlock>
    </body>
</page>
