<?xml version="1.0"?>
<config>
    <type name="Magento\Quote\Model\QuoteBuilder">
        <plugin name="shipping_chosen_rate" type="Magento\Shipping\Plugin\ChosenRate"/>
    </type>
</config>
