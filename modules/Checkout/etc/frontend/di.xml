<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Customer\CustomerData\SectionPoolInterface">
        <arguments>
            <argument name="sectionSourceMap" xsi:type="array">
                <item name="cart" xsi:type="string">Magento\Checkout\CustomerData\Cart</item>
            </argument>
        </arguments>
    </type>
</config>
