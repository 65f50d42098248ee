<?xml version="1.0"?>
<page layout="1column" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <update handle="catalog_product_opengraph"/>
    <body>
        <attribute name="itemscope" value="itemscope"/>
        <attribute name="itemtype" value="https://schema.org/Product"/>
        <block name="catalog.page.subject" class="Magento\Catalog\Block\PageSubject"/>
        <referenceBlock name="page.main.title">
            <arguments>
                <argument name="css_class" xsi:type="string">product</argument>
                <argument name="itemprop" xsi:type="string">name</argument>
            </arguments>
        </referenceBlock>
        <move element="page.main.title" destination="product.info.main" before="-"/>

        <referenceContainer name="content">
            <container name="product.info.media" htmlTag="div" htmlClass="product media">
                <block name="product.info.media.image" class="Magento\Catalog\Block\Product\View\Gallery" template="Magento_Catalog::product/view/gallery.phtml"/>
            </container>
            <container name="product.info.main" htmlTag="div" htmlClass="product-info-main">
                <container name="product.info.price" htmlTag="div" htmlClass="product-info-price">
                    <block name="product.price.final" class="Magento\Catalog\Pricing\Render">
                        <arguments>
                            <argument name="price_render" xsi:type="string">product.price.render.default</argument>
                            <argument name="price_type_code" xsi:type="string">final_price</argument>
                            <argument name="zone" xsi:type="string">item_view</argument>
                        </arguments>
                    </block>
                    <container name="product.info.stock.sku" htmlTag="div" htmlClass="product-info-stock-sku">
                        <container name="product.info.type"/>
                        <block name="product.info.sku" class="Magento\Catalog\Block\Product\View\Description" template="Magento_Catalog::product/view/attribute.phtml">
                            <arguments>
                                <argument name="at_code" xsi:type="string">sku</argument>
                                <argument name="at_label" xsi:type="string" translate="true">SKU</argument>
                                <argument name="css_class" xsi:type="string">sku</argument>
                                <argument name="itemprop" xsi:type="string">sku</argument>
                            </arguments>
                        </block>
                    </container>
                </container>
                <block name="product.price.tier" class="Magento\Catalog\Pricing\Render">
                    <arguments>
                        <argument name="price_render" xsi:type="string">product.price.render.default</argument>
                        <argument name="price_type_code" xsi:type="string">tier_price</argument>
                        <argument name="zone" xsi:type="string">item_view</argument>
                    </arguments>
                </block>
                <container name="alert.urls" as="alert_urls"/>
                <container name="product.info.extrahint" as="extrahint">
                    <container name="product.info.social" htmlTag="div" htmlClass="product-social-links">
                        <block name="product.info.addto" as="addto" class="Magento\Catalog\Block\Product\View" template="Magento_Catalog::product/view/addto.phtml"/>
                    </container>
                </container>
                <block name="product.info.overview" class="Magento\Catalog\Block\Product\View\Description" template="Magento_Catalog::product/view/attribute.phtml">
                    <arguments>
                        <argument name="at_code" xsi:type="string">short_description</argument>
                        <argument name="css_class" xsi:type="string">overview</argument>
                        <argument name="itemprop" xsi:type="string">description</argument>
                    </arguments>
                </block>
            </container>
            <block name="product.info.details" class="Magento\Catalog\Block\Product\View\Details" template="Magento_Catalog::product/view/details.phtml">
                <block name="product.info.description" as="description" group="detailed_info" class="Magento\Catalog\Block\Product\View\Description" template="Magento_Catalog::product/view/attribute.phtml">
                    <arguments>
                        <argument name="at_code" xsi:type="string">description</argument>
                        <argument name="css_class" xsi:type="string">description</argument>
                        <argument name="title" xsi:type="string" translate="true">Details</argument>
                        <argument name="sort_order" xsi:type="number">10</argument>
                    </arguments>
                </block>
                <block name="product.attributes" as="additional" group="detailed_info" class="Magento\Catalog\Block\Product\View\Attributes" template="Magento_Catalog::product/view/attributes.phtml">
                    <arguments>
                        <argument name="title" xsi:type="string" translate="true">More Information</argument>
                        <argument name="sort_order" xsi:type="number">20</argument>
                    </arguments>
                </block>
            </block>
        </referenceContainer>

        <referenceContainer name="content.aside">
            <block name="catalog.product.related" class="Magento\Catalog\Block\Product\ProductList\Related" template="Magento_Catalog::product/list/items.phtml">
                <arguments>
                    <argument name="type" xsi:type="string">related</argument>
                    <argument name="price_id_suffix" xsi:type="string">-related</argument>
                    <argument name="title" xsi:type="string" translate="true">Goes well with</argument>
                    <argument name="limit" xsi:type="number">12</argument>
                </arguments>
            </block>
            <block name="product.info.upsell" class="Magento\Catalog\Block\Product\ProductList\Upsell" template="Magento_Catalog::product/list/items.phtml">
                <arguments>
                    <argument name="type" xsi:type="string">upsell</argument>
                    <argument name="price_id_suffix" xsi:type="string">-upsell</argument>
                    <argument name="title" xsi:type="string" translate="true">You may also like</argument>
                    <argument name="limit" xsi:type="number">12</argument>
                </arguments>
            </block>
            <block name="product.info.additional" as="product_additional_data" class="Magento\Framework\View\Element\Text\ListText"/>
        </referenceContainer>
    </body>
</page>
