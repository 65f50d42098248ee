<?xml version="1.0"?>
<config>
    <event name="customer_login">
        <observer name="merge_carts" instance="Magento\Checkout\Observer\MergeCarts"/>
    </event>
    <event name="controller_action_predispatch_checkout">
        <observer name="confirm_group" instance="Magento\Customer\Observer\ConfirmGroup"/>
    </event>
</config>
