<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <update handle="checkout_onepage"/>
    <head>
        <title>Review your order</title>
    </head>
    <body>
        <referenceContainer name="checkout.step">
            <block name="checkout.review" class="Magento\Checkout\Block\Onepage\Review" template="Magento_Checkout::onepage/review.phtml"/>
            <container name="checkout.discount" htmlTag="div" htmlClass="cart-discount">
                <block name="checkout.coupon" class="Magento\Checkout\Block\Cart" template="Magento_Checkout::cart/coupon.phtml">
                    <arguments>
                        <argument name="return_route" xsi:type="string">checkout/onepage/review</argument>
                    </arguments>
                </block>
            </container>
        </referenceContainer>
        <referenceContainer name="checkout.sidebar">
            <block name="checkout.place" class="Magento\Checkout\Block\Onepage\Review" template="Magento_Checkout::onepage/place.phtml" after="-">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
