<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <block name="product.info.chosen" class="Magento\Checkout\Block\Product\Chosen">
            <arguments>
                <argument name="priced" xsi:type="array">
                    <item name="price" xsi:type="string">product.price.final</item>
                    <item name="base_price" xsi:type="string">product.info.baseprice</item>
                </argument>
                <argument name="following" xsi:type="array">
                    <item name="gallery" xsi:type="string">product.info.media.image</item>
                    <item name="sku" xsi:type="string">product.info.sku</item>
                    <item name="stock" xsi:type="string">product.info.configurable</item>
                    <item name="base_price" xsi:type="string">product.info.baseprice</item>
                    <item name="tiers" xsi:type="string">product.price.tier</item>
                </argument>
            </arguments>
        </block>
        <referenceContainer name="product.info.main">
            <block name="product.info" after="alert.urls" class="Magento\Checkout\Block\Product\Form" template="Magento_Catalog::product/view/form.phtml">
                <block name="product.info.form.options" as="options_container" class="Magento\Framework\View\Element\Text\ListText">
                    <block name="product.info.options.wrapper" as="product_options_wrapper" template="Magento_Catalog::product/view/options/wrapper.phtml">
                        <block name="product.info.options" as="product_options" class="Magento\Checkout\Block\Product\Options" template="Magento_Catalog::product/view/options.phtml">
                            <block name="product.info.options.default" as="default" class="Magento\Checkout\Block\Product\Options" template="Magento_Catalog::product/view/options/type/default.phtml"/>
                            <block name="product.info.options.text" as="text" class="Magento\Checkout\Block\Product\Options" template="Magento_Catalog::product/view/options/type/text.phtml"/>
                            <block name="product.info.options.file" as="file" class="Magento\Checkout\Block\Product\Options" template="Magento_Catalog::product/view/options/type/file.phtml"/>
                            <block name="product.info.options.select" as="select" class="Magento\Checkout\Block\Product\Options" template="Magento_Catalog::product/view/options/type/select.phtml"/>
                            <block name="product.info.options.date" as="date" class="Magento\Checkout\Block\Product\Options" template="Magento_Catalog::product/view/options/type/date.phtml"/>
                        </block>
                    </block>
                    <block name="product.info.options.wrapper.bottom" as="product_options_wrapper_bottom" template="Magento_Catalog::product/view/options/wrapper/bottom.phtml">
                        <block name="product.info.addtocart.additional" as="product.info.addtocart" class="Magento\Checkout\Block\Product\Form" template="Magento_Catalog::product/view/addtocart.phtml"/>
                    </block>
                </block>
                <container name="product.info.form.content" as="product_info_form_content">
                    <block name="product.info.addtocart" as="addtocart" class="Magento\Checkout\Block\Product\Form" template="Magento_Catalog::product/view/addtocart.phtml"/>
                </container>
            </block>
        </referenceContainer>
    </body>
</page>
