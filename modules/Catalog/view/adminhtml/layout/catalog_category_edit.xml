<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="content">
            <block name="category.products" class="Magento\Backend\Block\Grid" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">catalog/product</argument>
                    <argument name="query" xsi:type="string">filter.category={id}</argument>
                    <argument name="columns" xsi:type="string">image,name,sku,isEnabled,price</argument>
                    <argument name="limit" xsi:type="number">10</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
