<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="admin:role:save" xsi:type="object">Magento\Authorization\Console\SaveRoleCommand</item>
            </argument>
        </arguments>
    </type>
</config>
