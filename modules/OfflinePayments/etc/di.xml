<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Payment\Model\Methods">
        <arguments>
            <argument name="methods" xsi:type="array">
                <item name="banktransfer" xsi:type="string">Magento\Payment\Model\Method</item>
                <item name="checkmo" xsi:type="string">Magento\OfflinePayments\Model\Checkmo</item>
                <item name="cashondelivery" xsi:type="string">Magento\OfflinePayments\Model\Cashondelivery</item>
            </argument>
        </arguments>
    </type>
</config>
