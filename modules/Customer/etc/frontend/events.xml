<?xml version="1.0"?>
<config>
    <event name="controller_action_predispatch">
        <observer name="invalidate_sections" instance="Magento\Customer\Observer\InvalidateSections"/>
    </event>
</config>
