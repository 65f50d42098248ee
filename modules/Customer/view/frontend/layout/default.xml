<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceBlock name="top.links">
            <block name="my-account-link" class="Magento\Customer\Block\Account\Link">
                <arguments>
                    <argument name="label" xsi:type="string" translate="true">My Account</argument>
                    <argument name="path" xsi:type="string">customer/account</argument>
                    <argument name="shown_to" xsi:type="string">customers</argument>
                </arguments>
            </block>
            <block name="authorization-link" class="Magento\Customer\Block\Account\Link" template="Magento_Customer::account/link/sign-out.phtml">
                <arguments>
                    <argument name="shown_to" xsi:type="string">customers</argument>
                </arguments>
            </block>
        </referenceBlock>
        <referenceBlock name="header.links">
            <block name="authorization-link-login" class="Magento\Customer\Block\Account\Link">
                <arguments>
                    <argument name="label" xsi:type="string" translate="true">Sign In</argument>
                    <argument name="path" xsi:type="string">customer/account/login</argument>
                    <argument name="shown_to" xsi:type="string">guests</argument>
                </arguments>
            </block>
            <block name="register-link" class="Magento\Customer\Block\Account\Link">
                <arguments>
                    <argument name="label" xsi:type="string" translate="true">Create an Account</argument>
                    <argument name="path" xsi:type="string">customer/account/create</argument>
                    <argument name="shown_to" xsi:type="string">guests</argument>
                </arguments>
            </block>
        </referenceBlock>
        <referenceBlock name="store.links">
            <block name="store.links.account" template="Magento_Customer::account/link/drawer.phtml"/>
        </referenceBlock>
        <referenceContainer name="content">
            <block name="customer.section.config" class="Magento\Customer\Block\SectionConfig" template="Magento_Customer::js/section-config.phtml"/>
            <block name="customer.customer.data" template="Magento_Customer::js/customer-data.phtml"/>
        </referenceContainer>
        <referenceContainer name="page.messages">
            <block name="customer.messages" template="Magento_Customer::messages.phtml" after="-"/>
        </referenceContainer>
    </body>
</page>
