<?xml version="1.0"?>
<layout xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <referenceBlock name="render.product.prices">
        <arguments>
            <argument name="bundle" xsi:type="array">
                <item name="prices" xsi:type="array">
                    <item name="final_price" xsi:type="array">
                        <item name="render_template" xsi:type="string">Magento_Bundle::product/price/final_price.phtml</item>
                    </item>
                    <item name="tier_price" xsi:type="array">
                        <item name="render_class" xsi:type="string">Magento\Bundle\Pricing\Render\TierPriceBox</item>
                        <item name="render_template" xsi:type="string">Magento_Bundle::product/price/tier_prices.phtml</item>
                    </item>
                    <item name="configured_price" xsi:type="array">
                        <item name="render_class" xsi:type="string">Magento\Bundle\Pricing\Render\ConfiguredPriceBox</item>
                    </item>
                    <item name="bundle_option" xsi:type="array">
                        <item name="amount_render_template" xsi:type="string">Magento_Bundle::product/price/selection/amount.phtml</item>
                    </item>
                </item>
            </argument>
        </arguments>
    </referenceBlock>
</layout>
