<?xml version="1.0"?>
<page>
    <update handle="checkout_onepage"/>
    <head>
        <title>Shipping method</title>
    </head>
    <body>
        <referenceContainer name="checkout.step">
            <block name="checkout.shipping" class="Magento\Checkout\Block\Onepage\Methods" template="Magento_Checkout::onepage/shipping.phtml">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
