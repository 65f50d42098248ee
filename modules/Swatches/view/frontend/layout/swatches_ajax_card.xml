<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <block name="swatches.card.config" class="Magento\Swatches\Block\Product\Renderer\Configurable" template="Magento_Swatches::product/listing/config.phtml">
            <arguments>
                <argument name="zone" xsi:type="string">item_list</argument>
            </arguments>
        </block>
    </body>
</page>
