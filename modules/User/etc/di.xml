<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="admin:user:create" xsi:type="object">Magento\User\Console\CreateUserCommand</item>
                <item name="admin:user:unlock" xsi:type="object">Magento\User\Console\UnlockUserCommand</item>
            </argument>
        </arguments>
    </type>
</config>
