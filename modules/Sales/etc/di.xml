<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <preference for="Magento\Sales\Api\OrderRepositoryInterface" type="Magento\Sales\Model\Api\OrderService"/>
    <type name="Magento\Email\Model\Sender">
        <arguments>
            <argument name="composers" xsi:type="array">
                <item name="sales_email_order" xsi:type="string">Magento\Sales\Model\OrderMail</item>
            </argument>
        </arguments>
    </type>
</config>
