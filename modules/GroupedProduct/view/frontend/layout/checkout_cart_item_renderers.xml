<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="checkout.cart.item.renderers">
            <block name="checkout.cart.item.renderers.grouped" as="grouped" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/default.phtml">
                <block name="checkout.cart.item.renderers.grouped.actions" as="actions" class="Magento\Framework\View\Element\Text\ListText">
                    <block name="checkout.cart.item.renderers.grouped.actions.edit" class="Magento\Checkout\Block\Cart\Item\Renderer" template="Magento_Checkout::cart/item/renderer/actions/edit.phtml"/>
                    <block name="checkout.cart.item.renderers.grouped.actions.remove" template="Magento_Checkout::cart/item/renderer/actions/remove.phtml"/>
                </block>
            </block>
        </referenceBlock>
    </body>
</page>
