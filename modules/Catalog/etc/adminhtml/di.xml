<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Adminhtml\Products">
        <arguments>
            <argument name="panels" xsi:type="array">
                <item name="general" xsi:type="object">Magento\Catalog\Model\Adminhtml\Product\General</item>
                <item name="gallery" xsi:type="object">Magento\Catalog\Model\Adminhtml\Product\Gallery</item>
                <item name="attributes" xsi:type="object">Magento\Catalog\Model\Adminhtml\Product\Attributes</item>
                <item name="tier_prices" xsi:type="object">Magento\Catalog\Model\Adminhtml\Product\TierPrices</item>
                <item name="custom_options" xsi:type="object">Magento\Catalog\Model\Adminhtml\Product\CustomOptions</item>
                <item name="suggestions" xsi:type="object">Magento\Catalog\Model\Adminhtml\Product\Suggestions</item>
            </argument>
        </arguments>
    </type>
</config>
