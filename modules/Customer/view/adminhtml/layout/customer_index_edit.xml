<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="content">
            <block name="customer.addresses" class="Magento\Backend\Block\Grid" after="form">
                <arguments>
                    <argument name="grid" xsi:type="string">customer/address</argument>
                    <argument name="query" xsi:type="string">from.parent_id={id}&amp;to.parent_id={id}</argument>
                    <argument name="columns" xsi:type="string">lines,defaults</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
