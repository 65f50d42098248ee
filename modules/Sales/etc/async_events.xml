<?xml version="1.0"?>
<config>
    <async_event name="sales.order.created" resource="Magento_Sales::actions_view">
        <service class="Magento\Sales\Api\OrderRepositoryInterface" method="get"/>
    </async_event>
</config>
