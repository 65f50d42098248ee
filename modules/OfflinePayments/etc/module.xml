<?xml version="1.0"?>
<config>
    <module name="Magento_OfflinePayments">
        <sequence>
            <module name="Magento_Payment"/>
        </sequence>
    </module>
</config>
