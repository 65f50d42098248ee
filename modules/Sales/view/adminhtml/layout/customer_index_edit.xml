<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="content">
            <block name="customer.orders" class="Magento\Backend\Block\Grid" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">sales/order</argument>
                    <argument name="query" xsi:type="string">from.customer_id={id}&amp;to.customer_id={id}</argument>
                    <argument name="columns" xsi:type="string">increment_id,created_at,status,grand_total</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
