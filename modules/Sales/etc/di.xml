<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <preference for="Magento\Sales\Api\OrderRepositoryInterface" type="Magento\Sales\Model\Api\OrderService"/>
</config>
