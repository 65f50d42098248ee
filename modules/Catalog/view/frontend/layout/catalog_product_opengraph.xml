<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="head.additional">
            <block name="opengraph.general" class="Magento\Catalog\Block\Product\View" template="Magento_Catalog::product/view/opengraph/general.phtml"/>
        </referenceBlock>
    </body>
</page>
