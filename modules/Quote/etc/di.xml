<?xml version="1.0"?>
<config>
    <preference for="Magento\Quote\Api\GuestCartInterface" type="Magento\Quote\Model\Api\GuestCartService"/>
</config>
