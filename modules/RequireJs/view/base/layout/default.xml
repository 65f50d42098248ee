<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <block name="require.js" template="Magento_RequireJs::queue.phtml">
            <arguments>
                <argument name="cache_lifetime" xsi:type="number">86400</argument>
                <argument name="cache_key" xsi:type="string">every page</argument>
            </arguments>
        </block>
        <referenceContainer name="after.body.start">
            <block name="head.components" class="Magento\Framework\View\Element\Text\ListText" before="-"/>
            <block name="requirejs-config" template="Magento_RequireJs::scripts.phtml" after="head.components">
                <arguments>
                    <argument name="cache_lifetime" xsi:type="number">86400</argument>
                    <argument name="cache_key" xsi:type="string">every page</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
