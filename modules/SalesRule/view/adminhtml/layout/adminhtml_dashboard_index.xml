<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="dashboard.figures">
            <block name="dashboard.cart_rules" class="Magento\Backend\Block\Grid" template="Magento_Backend::grid/figure.phtml" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">sales_rule/promo_quote</argument>
                    <argument name="query" xsi:type="string">filter.status=running</argument>
                    <argument name="title" xsi:type="string" translate="true">Running cart rules</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
