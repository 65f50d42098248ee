<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="product.info.main">
            <!-- The options are always open, so this prints nothing until it is given a template. -->
            <block name="customize.button" as="customize_button" after="alert.urls" class="Magento\Checkout\Block\Product\Form"/>
            <container name="bundle.options.container" after="customize.button" htmlTag="div" htmlClass="bundle-options-container"/>
        </referenceContainer>
        <move element="product.info" destination="bundle.options.container" before="-"/>

        <referenceBlock name="product.info.options.wrapper">
            <block name="product.info.bundle.options" as="type_bundle_options" before="-" class="Magento\Bundle\Block\Product\Options" template="Magento_Bundle::catalog/product/view/type/bundle/options.phtml">
                <block name="product.info.bundle.options.select" as="select" class="Magento\Bundle\Block\Product\Options" template="Magento_Bundle::catalog/product/view/type/bundle/option/select.phtml"/>
                <block name="product.info.bundle.options.radio" as="radio" class="Magento\Bundle\Block\Product\Options" template="Magento_Bundle::catalog/product/view/type/bundle/option/radio.phtml"/>
                <block name="product.info.bundle.options.checkbox" as="checkbox" class="Magento\Bundle\Block\Product\Options" template="Magento_Bundle::catalog/product/view/type/bundle/option/checkbox.phtml"/>
                <block name="product.info.bundle.options.multi" as="multi" class="Magento\Bundle\Block\Product\Options" template="Magento_Bundle::catalog/product/view/type/bundle/option/checkbox.phtml"/>
            </block>
        </referenceBlock>
        <referenceBlock name="product.info.options.wrapper.bottom" remove="true"/>
        <referenceBlock name="product.info">
            <block name="bundle.summary" as="form_bottom" template="Magento_Bundle::catalog/product/view/summary.phtml">
                <block name="product.info.addtocart.bundle" as="addtocart" class="Magento\Checkout\Block\Product\Form" template="Magento_Catalog::product/view/addtocart.phtml"/>
            </block>
        </referenceBlock>
    </body>
</page>
