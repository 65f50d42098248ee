<?xml version="1.0"?>
<page layout="2columns-left" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <update handle="customer_head_blocks"/>
    <body>
        <attribute name="class" value="account"/>
        <referenceContainer name="sidebar.main">
            <block name="customer_account_navigation" cacheable="false" template="Magento_Customer::account/navigation.phtml" before="-">
                <block name="customer-account-navigation-account-link" class="Magento\Customer\Block\Account\NavigationLink">
                    <arguments>
                        <argument name="label" xsi:type="string" translate="true">My Account</argument>
                        <argument name="path" xsi:type="string">customer/account</argument>
                    </arguments>
                </block>
                <block name="customer-account-navigation-address-link" class="Magento\Customer\Block\Account\NavigationLink">
                    <arguments>
                        <argument name="label" xsi:type="string" translate="true">Address Book</argument>
                        <argument name="path" xsi:type="string">customer/address</argument>
                        <argument name="handle_prefix" xsi:type="string">customer_address</argument>
                    </arguments>
                </block>
                <block name="customer-account-navigation-account-edit-link" class="Magento\Customer\Block\Account\NavigationLink">
                    <arguments>
                        <argument name="label" xsi:type="string" translate="true">Account Information</argument>
                        <argument name="path" xsi:type="string">customer/account/edit</argument>
                    </arguments>
                </block>
            </block>
        </referenceContainer>
    </body>
</page>
