<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Pricing\Pricing">
        <arguments>
            <argument name="types" xsi:type="array">
                <item name="grouped" xsi:type="object">Magento\GroupedProduct\Pricing\GroupedPricing</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Quote\Model\ItemFactory">
        <arguments>
            <argument name="types" xsi:type="array">
                <item name="grouped" xsi:type="object">Magento\GroupedProduct\Model\GroupedCartType</item>
            </argument>
        </arguments>
    </type>
</config>
