<?xml version="1.0"?>
<!-- What the steps share. Each puts its form into checkout.step. -->
<page layout="checkout">
    <update handle="customer_head_blocks"/>
    <body>
        <move element="logo" destination="checkout.header.wrapper"/>
        <referenceBlock name="copyright" remove="true"/>
        <referenceContainer name="columns.top">
            <block name="checkout.progress" class="Magento\Checkout\Block\Onepage\Progress" template="Magento_Checkout::onepage/progress.phtml" before="-"/>
        </referenceContainer>
        <referenceContainer name="content">
            <container name="checkout.root" htmlTag="div" htmlId="checkout" htmlClass="checkout-container">
                <container name="checkout.step" htmlTag="div" htmlClass="checkout-step"/>
                <container name="checkout.sidebar" htmlTag="div" htmlClass="cart-summary checkout-summary">
                    <block name="checkout.summary" cacheable="false" class="Magento\Checkout\Block\Onepage\Summary" template="Magento_Checkout::onepage/summary.phtml"/>
                </container>
            </container>
        </referenceContainer>
        <block name="additional.product.info" class="Magento\Framework\View\Element\Text\ListText"/>
    </body>
</page>
