<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Adminhtml\Products">
        <arguments>
            <argument name="panels" xsi:type="array">
                <item name="bundle" xsi:type="object">Magento\Bundle\Model\Adminhtml\Selections</item>
            </argument>
        </arguments>
    </type>
</config>
