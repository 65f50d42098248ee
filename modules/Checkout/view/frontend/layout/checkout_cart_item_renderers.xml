<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="checkout.cart.item.renderers">
            <block name="checkout.cart.item.renderers.default" as="default" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/default.phtml">
                <block name="checkout.cart.item.renderers.default.actions" as="actions" class="Magento\Framework\View\Element\Text\ListText">
                    <block name="checkout.cart.item.renderers.default.actions.edit" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/renderer/actions/edit.phtml"/>
                    <block name="checkout.cart.item.renderers.default.actions.remove" template="Magento_Checkout::cart/item/renderer/actions/remove.phtml"/>
                </block>
            </block>
            <block name="checkout.cart.item.renderers.simple" as="simple" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/default.phtml">
                <block name="checkout.cart.item.renderers.simple.actions" as="actions" class="Magento\Framework\View\Element\Text\ListText">
                    <block name="checkout.cart.item.renderers.simple.actions.edit" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/renderer/actions/edit.phtml"/>
                    <block name="checkout.cart.item.renderers.simple.actions.remove" template="Magento_Checkout::cart/item/renderer/actions/remove.phtml"/>
                </block>
            </block>
            <block name="checkout.cart.item.renderers.virtual" as="virtual" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/default.phtml">
                <block name="checkout.cart.item.renderers.virtual.actions" as="actions" class="Magento\Framework\View\Element\Text\ListText">
                    <block name="checkout.cart.item.renderers.virtual.actions.edit" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/renderer/actions/edit.phtml"/>
                    <block name="checkout.cart.item.renderers.virtual.actions.remove" template="Magento_Checkout::cart/item/renderer/actions/remove.phtml"/>
                </block>
            </block>
            <block name="checkout.cart.item.renderers.missing" as="missing" template="Magento_Checkout::cart/item/missing.phtml"/>
        </referenceBlock>
    </body>
</page>
