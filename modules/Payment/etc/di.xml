<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Payment\Model\Methods">
        <arguments>
            <argument name="methods" xsi:type="array">
                <item name="free" xsi:type="string">Magento\Payment\Model\Free</item>
            </argument>
        </arguments>
    </type>
</config>
