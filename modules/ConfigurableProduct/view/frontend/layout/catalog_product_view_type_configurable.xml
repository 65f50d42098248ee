<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="product.info.options.wrapper">
            <block name="product.info.options.configurable" as="options_configurable" before="-" class="Magento\ConfigurableProduct\Block\Product\View\Type\Configurable" template="Magento_ConfigurableProduct::product/view/type/options/configurable.phtml"/>
        </referenceBlock>
    </body>
</page>
