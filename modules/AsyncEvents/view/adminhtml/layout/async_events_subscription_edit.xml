<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="content">
            <block name="async_events.recent" class="Magento\Backend\Block\Grid" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">async_events/log</argument>
                    <argument name="query" xsi:type="string">from.subscription_id={id}&amp;to.subscription_id={id}</argument>
                    <argument name="columns" xsi:type="string">uuid,success,attempt,created</argument>
                    <argument name="limit" xsi:type="number">10</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
