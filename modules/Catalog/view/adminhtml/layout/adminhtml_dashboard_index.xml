<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="dashboard.figures">
            <block name="dashboard.products" class="Magento\Backend\Block\Grid" template="Magento_Backend::grid/figure.phtml" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">catalog/product</argument>
                    <argument name="query" xsi:type="string">filter.isEnabled=1</argument>
                    <argument name="title" xsi:type="string" translate="true">Active products</argument>
                </arguments>
            </block>
            <block name="dashboard.sold_out" class="Magento\Backend\Block\Grid" template="Magento_Backend::grid/figure.phtml" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">catalog/product</argument>
                    <argument name="query" xsi:type="string">filter.isEnabled=1&amp;filter.isAvailable=0</argument>
                    <argument name="title" xsi:type="string" translate="true">Out of stock</argument>
                </arguments>
            </block>
        </referenceContainer>
        <referenceContainer name="dashboard.panels">
            <block name="dashboard.lowest_stock" class="Magento\Backend\Block\Grid" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">catalog/product</argument>
                    <argument name="query" xsi:type="string">filter.isEnabled=1&amp;sort=qty</argument>
                    <argument name="columns" xsi:type="string">image,name,sku,isAvailable,qty</argument>
                    <argument name="title" xsi:type="string" translate="true">Lowest stock</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
