<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\MessageQueue\Model\TransportPool">
        <arguments>
            <argument name="amqp" xsi:type="string">Magento\Amqp\Model\AmqpTransport</argument>
        </arguments>
    </type>
</config>
