<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="dashboard.figures">
            <block name="dashboard.pending_orders" class="Magento\Backend\Block\Grid" template="Magento_Backend::grid/figure.phtml" before="-">
                <arguments>
                    <argument name="grid" xsi:type="string">sales/order</argument>
                    <argument name="query" xsi:type="string">filter.status=pending</argument>
                    <argument name="title" xsi:type="string" translate="true">Pending orders</argument>
                </arguments>
            </block>
        </referenceContainer>
        <referenceContainer name="dashboard.panels">
            <block name="dashboard.latest_orders" class="Magento\Backend\Block\Grid" before="-">
                <arguments>
                    <argument name="grid" xsi:type="string">sales/order</argument>
                    <argument name="columns" xsi:type="string">increment_id,created_at,billing_name,status,grand_total</argument>
                    <argument name="title" xsi:type="string" translate="true">Latest orders</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
