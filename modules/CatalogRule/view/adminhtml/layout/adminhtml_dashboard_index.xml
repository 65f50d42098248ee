<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="dashboard.figures">
            <block name="dashboard.catalog_rules" class="Magento\Backend\Block\Grid" template="Magento_Backend::grid/figure.phtml" after="-">
                <arguments>
                    <argument name="grid" xsi:type="string">catalog_rule/promo_catalog</argument>
                    <argument name="query" xsi:type="string">filter.status=running</argument>
                    <argument name="title" xsi:type="string" translate="true">Running catalog rules</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
