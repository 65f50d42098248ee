<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <!-- The announcement keeps the middle of the bar to itself. -->
        <referenceContainer name="header.panel">
            <block name="header.account.links" class="Magento\Framework\View\Element\Html\Links" after="header.links">
                <arguments>
                    <argument name="css_class" xsi:type="string">header links account-links</argument>
                    <argument name="cache_lifetime" xsi:type="number">86400</argument>
                    <argument name="cache_key" xsi:type="string">every page</argument>
                </arguments>
            </block>
        </referenceContainer>
        <move element="customer" destination="header.account.links"/>
        <move element="authorization-link-login" destination="header.account.links"/>
        <move element="register-link" destination="header.account.links"/>
    </body>
</page>
