<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Pricing\Pricing">
        <arguments>
            <argument name="types" xsi:type="array">
                <item name="bundle" xsi:type="object">Magento\Bundle\Pricing\BundlePricing</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Quote\Model\ItemFactory">
        <arguments>
            <argument name="types" xsi:type="array">
                <item name="bundle" xsi:type="object">Magento\Bundle\Model\BundleCartType</item>
            </argument>
        </arguments>
    </type>
</config>
