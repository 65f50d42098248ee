<?xml version="1.0"?>
<config>
    <event name="sales_order_place_before">
        <observer name="salesrule_check_uses" instance="Magento\SalesRule\Observer\CheckUses"/>
    </event>
    <event name="sales_order_place_after">
        <observer name="salesrule_take_uses" instance="Magento\SalesRule\Observer\TakeUses"/>
    </event>
    <event name="order_cancel_after">
        <observer name="salesrule_return_uses" instance="Magento\SalesRule\Observer\ReturnUses"/>
    </event>
</config>
