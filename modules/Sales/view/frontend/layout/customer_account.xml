<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceBlock name="customer_account_navigation">
            <block name="customer-account-navigation-orders-link" class="Magento\Customer\Block\Account\NavigationLink" after="customer-account-navigation-account-link">
                <arguments>
                    <argument name="label" xsi:type="string" translate="true">My Orders</argument>
                    <argument name="path" xsi:type="string">sales/order/history</argument>
                    <argument name="handle_prefix" xsi:type="string">sales_order</argument>
                </arguments>
            </block>
        </referenceBlock>
    </body>
</page>
