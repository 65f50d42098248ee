<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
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
                <block name="product.price.render.bundle.customization" as="price" class="Magento\Catalog\Pricing\Render">
                    <arguments>
                        <argument name="price_type_code" xsi:type="string">configured_price</argument>
                        <argument name="price_id_suffix" xsi:type="string">-configured</argument>
                        <argument name="zone" xsi:type="string">item_view</argument>
                    </arguments>
                </block>
                <block name="product.info.addtocart.bundle" as="addtocart" class="Magento\Checkout\Block\Product\Form" template="Magento_Catalog::product/view/addtocart.phtml"/>
            </block>
        </referenceBlock>
        <referenceBlock name="product.info.chosen">
            <arguments>
                <argument name="priced" xsi:type="array">
                    <item name="price" xsi:type="string">product.price.render.bundle.customization</item>
                    <item name="base_price" xsi:type="string"></item>
                </argument>
            </arguments>
        </referenceBlock>
    </body>
</page>
