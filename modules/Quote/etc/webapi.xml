<?xml version="1.0"?>
<routes>
    <route url="/V1/guest-carts" method="POST">
        <service class="Magento\Quote\Api\GuestCartInterface" method="createEmptyCart"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId" method="GET">
        <service class="Magento\Quote\Api\GuestCartInterface" method="get"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/items" method="GET">
        <service class="Magento\Quote\Api\GuestCartInterface" method="getItems"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/items" method="POST">
        <service class="Magento\Quote\Api\GuestCartInterface" method="saveItem"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/items/:itemId" method="PUT">
        <service class="Magento\Quote\Api\GuestCartInterface" method="saveItem"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/items/:itemId" method="DELETE">
        <service class="Magento\Quote\Api\GuestCartInterface" method="deleteItem"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/totals" method="GET">
        <service class="Magento\Quote\Api\GuestCartInterface" method="getTotals"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/coupons" method="GET">
        <service class="Magento\Quote\Api\GuestCartInterface" method="getCoupon"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/coupons/:couponCode" method="PUT">
        <service class="Magento\Quote\Api\GuestCartInterface" method="setCoupon"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
    <route url="/V1/guest-carts/:cartId/coupons" method="DELETE">
        <service class="Magento\Quote\Api\GuestCartInterface" method="removeCoupon"/>
        <resources>
            <resource ref="anonymous"/>
        </resources>
    </route>
</routes>
