<?xml version="1.0"?>
<config>
    <event name="controller_action_predispatch">
        <observer name="invalidate_sections" instance="Magento\Customer\Observer\InvalidateSections"/>
    </event>
    <event name="controller_action_predispatch_customer">
        <observer name="confirm_group" instance="Magento\Customer\Observer\ConfirmGroup"/>
    </event>
</config>
