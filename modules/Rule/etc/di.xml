<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Rule\Model\RuleFile">
        <arguments>
            <argument name="sections" xsi:type="array">
                <!-- Before the rules, which name groups. -->
                <item name="customer_groups" xsi:type="object" sortOrder="-10">Magento\Rule\Model\Section\CustomerGroups</item>
                <item name="other_settings" xsi:type="object" sortOrder="100">Magento\Rule\Model\Section\OtherSettings</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="rules:import" xsi:type="object">Magento\Rule\Console\ImportCommand</item>
                <item name="rules:export" xsi:type="object">Magento\Rule\Console\ExportCommand</item>
            </argument>
        </arguments>
    </type>
</config>
