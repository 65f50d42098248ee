<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Shipping\Model\Rates">
        <arguments>
            <argument name="carriers" xsi:type="array">
                <item name="flatrate" xsi:type="string">Magento\OfflineShipping\Model\Carrier\Flatrate</item>
                <item name="freeshipping" xsi:type="string">Magento\OfflineShipping\Model\Carrier\Freeshipping</item>
                <item name="tablerate" xsi:type="string">Magento\OfflineShipping\Model\Carrier\Tablerate</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="shipping:tablerates:import" xsi:type="object">Magento\OfflineShipping\Console\ImportCommand</item>
            </argument>
        </arguments>
    </type>
</config>
