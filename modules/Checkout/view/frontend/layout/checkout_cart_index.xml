<?xml version="1.0"?>
<page layout="1column" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <update handle="checkout_cart_item_renderers"/>
    <update handle="checkout_item_price_renderers"/>
    <update handle="customer_head_blocks"/>
    <head>
        <title>Shopping Cart</title>
    </head>
    <body>
        <!-- A change in the drawer would leave this page's totals behind. -->
        <referenceBlock name="minicart">
            <arguments>
                <argument name="is_link_only" xsi:type="boolean">true</argument>
            </arguments>
        </referenceBlock>
        <referenceContainer name="page.messages">
            <block name="checkout.cart.validationmessages" class="Magento\Checkout\Block\Cart" template="Magento_Checkout::cart/validation.phtml"/>
        </referenceContainer>
        <referenceContainer name="content">
            <block name="checkout.cart" cacheable="false" class="Magento\Checkout\Block\Cart" template="Magento_Checkout::cart.phtml">
                <container name="checkout.cart.items" as="with-items">
                    <container name="checkout.cart.container" htmlTag="div" htmlClass="cart-container">
                        <container name="checkout.cart.form.before" as="form_before" htmlTag="div" htmlClass="rewards"/>
                        <block name="checkout.cart.form" as="cart-items" class="Magento\Checkout\Block\Cart" template="Magento_Checkout::cart/form.phtml">
                            <block name="checkout.cart.item.renderers" as="renderer.list" class="Magento\Framework\View\Element\RendererList"/>
                            <block name="checkout.cart.order.actions" class="Magento\Framework\View\Element\Text\ListText"/>
                        </block>
                        <container name="checkout.cart.widget" as="checkout_cart_widget"/>
                        <container name="cart.summary" htmlTag="div" htmlClass="cart-summary">
                            <block name="checkout.cart.summary.title" template="Magento_Checkout::cart/summary/title.phtml"/>
                            <block name="checkout.cart.shipping" as="shipping" class="Magento\Checkout\Block\Cart\Estimate" template="Magento_Checkout::cart/shipping.phtml"/>
                            <container name="checkout.cart.totals.container" as="totals">
                                <block name="checkout.cart.totals" class="Magento\Checkout\Block\Cart\Totals" template="Magento_Checkout::cart/totals.phtml">
                                    <block name="checkout.cart.totals.default" as="default" class="Magento\Checkout\Block\Cart\Price" template="Magento_Checkout::total/default.phtml"/>
                                </block>
                            </container>
                            <block name="checkout.cart.methods.bottom" class="Magento\Checkout\Block\Cart" template="Magento_Checkout::cart/methods.phtml">
                                <container name="checkout.cart.methods" as="methods">
                                    <block name="checkout.cart.methods.onepage.bottom" ifconfig="checkout/options/onepage_checkout_enabled" template="Magento_Checkout::onepage/link.phtml"/>
                                </container>
                            </block>
                        </container>
                        <container name="cart.discount" htmlTag="div" htmlClass="cart-discount">
                            <block name="checkout.cart.coupon" as="coupon" class="Magento\Checkout\Block\Cart" template="Magento_Checkout::cart/coupon.phtml"/>
                        </container>
                        <block name="checkout.cart.crosssell" ifconfig="checkout/cart/crosssell_enabled" class="Magento\Checkout\Block\Cart\Crosssell" template="Magento_Catalog::product/list/items.phtml">
                            <arguments>
                                <argument name="type" xsi:type="string">crosssell</argument>
                                <argument name="title" xsi:type="string" translate="true">More Choices</argument>
                                <argument name="limit" xsi:type="number">4</argument>
                                <argument name="has_shared_cards" xsi:type="boolean">true</argument>
                                <argument name="reloads_page" xsi:type="boolean">true</argument>
                            </arguments>
                        </block>
                    </container>
                </container>
                <container name="checkout.cart.noitems" as="no-items">
                    <block name="checkout.cart.empty" template="Magento_Checkout::cart/noItems.phtml">
                        <container name="checkout.cart.empty.widget" as="checkout_cart_empty_widget"/>
                    </block>
                </container>
            </block>
        </referenceContainer>
        <block name="additional.product.info" class="Magento\Framework\View\Element\Text\ListText"/>
    </body>
</page>
