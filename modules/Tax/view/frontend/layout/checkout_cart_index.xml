<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="checkout.cart.totals">
            <block name="checkout.cart.totals.subtotal" as="subtotal" class="Magento\Tax\Block\Checkout\Total" template="Magento_Tax::checkout/total.phtml"/>
            <block name="checkout.cart.totals.discount" as="discount" class="Magento\Tax\Block\Checkout\Total" template="Magento_Tax::checkout/total.phtml"/>
            <block name="checkout.cart.totals.shipping" as="shipping" class="Magento\Tax\Block\Checkout\Total" template="Magento_Tax::checkout/total.phtml"/>
            <block name="checkout.cart.totals.tax" as="tax" class="Magento\Tax\Block\Checkout\Total" template="Magento_Tax::checkout/total.phtml"/>
            <block name="checkout.cart.totals.grand_total" as="grand_total" class="Magento\Tax\Block\Checkout\Total" template="Magento_Tax::checkout/total.phtml"/>
        </referenceBlock>
    </body>
</page>
