<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Adminhtml\Products">
        <arguments>
            <argument name="panels" xsi:type="array">
                <item name="downloads" xsi:type="object">Magento\Downloadable\Model\Adminhtml\Links</item>
            </argument>
        </arguments>
    </type>
</config>
