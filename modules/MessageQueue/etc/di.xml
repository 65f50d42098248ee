<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <preference for="Magento\Framework\MessageQueue\PublisherInterface" type="Magento\MessageQueue\Model\Publisher"/>
    <type name="Magento\Framework\App\BackgroundTaskList">
        <arguments>
            <argument name="tasks" xsi:type="array">
                <item name="consumers" xsi:type="object">Magento\MessageQueue\Model\ConsumerRunner</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="queue:consumers:list" xsi:type="object">Magento\MessageQueue\Console\ListConsumersCommand</item>
                <item name="queue:consumers:start" xsi:type="object">Magento\MessageQueue\Console\StartConsumerCommand</item>
                <item name="queue:dead-letters" xsi:type="object">Magento\MessageQueue\Console\DeadLettersCommand</item>
            </argument>
        </arguments>
    </type>
</config>
