<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\BackgroundTaskList">
        <arguments>
            <argument name="tasks" xsi:type="array">
                <item name="cron" xsi:type="object">Magento\Cron\Model\Scheduler</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="cron:run" xsi:type="object">Magento\Cron\Console\RunCommand</item>
                <item name="cron:list" xsi:type="object">Magento\Cron\Console\ListCommand</item>
            </argument>
        </arguments>
    </type>
</config>
