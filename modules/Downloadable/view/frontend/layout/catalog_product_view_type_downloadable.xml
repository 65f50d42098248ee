<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.main">
            <block name="product.info.downloadable.samples" as="samples" after="product.info" class="Magento\Catalog\Block\Product\View" template="Magento_Downloadable::catalog/product/samples.phtml"/>
        </referenceContainer>
        <referenceBlock name="product.info.options.wrapper">
            <block name="product.info.downloadable.options" as="type_downloadable_options" before="-" class="Magento\Downloadable\Block\Product\Links" template="Magento_Downloadable::catalog/product/links.phtml"/>
        </referenceBlock>
    </body>
</page>
