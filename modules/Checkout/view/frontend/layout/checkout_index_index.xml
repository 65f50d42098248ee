<?xml version="1.0"?>
<page>
    <update handle="checkout_onepage"/>
    <head>
        <title>Checkout</title>
    </head>
    <body>
        <referenceContainer name="checkout.step">
            <block name="checkout.address" class="Magento\Checkout\Block\Onepage\Address" template="Magento_Checkout::onepage/address.phtml">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
