<?xml version="1.0"?>
<config translateAll="title label confirm done">
    <grid id="sales/order" title="Orders" resource="Magento_Sales::sales_order" provider="Magento\Sales\Model\Adminhtml\Orders"
          key="entity_id" sort="increment_id" direction="desc" rowAction="sales/order/view">
        <column id="increment_id" label="Order" searchable="true"/>
        <column id="created_at" label="Date" type="datetime"/>
        <column id="billing_name" label="Customer" searchable="true"/>
        <column id="customer_email" label="Email" searchable="true"/>
        <column id="status" label="Status" type="select" source="Magento\Sales\Model\Adminhtml\Orders::statuses"/>
        <column id="total_paid" label="Paid" type="price" currency="order_currency_code"/>
        <column id="grand_total" label="Total" type="price" currency="order_currency_code"/>
        <column id="order_currency_code" label="Currency"/>
        <column id="customer_id" label="Customer ID" type="integer" hidden="true"/>
        <action id="cancel" label="Cancel Orders" resource="Magento_Sales::cancel" done="Orders canceled: %1."
                confirm="Cancel what is neither paid nor shipped in the selected orders (%1)? This cannot be undone."/>
    </grid>
</config>
