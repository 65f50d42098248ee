<?xml version="1.0"?>
<config>
    <event name="sales_order_place_after">
        <observer name="sales_queue_confirmation" instance="Magento\Sales\Observer\QueueConfirmation"/>
        <observer name="sales_publish_order_created" instance="Magento\Sales\Observer\PublishOrderCreated"/>
    </event>
</config>
