<?xml version="1.0"?>
<config translateAll="title label note done">
    <grid id="adminhtml/cache" title="Caches" resource="Magento_Backend::cache" provider="Magento\Backend\Model\Caches"
          note="Changes show in the shop at once. Clean a cache only after changing the database by hand.">
        <column id="id" label="Type"/>
        <column id="description" label="Holds"/>
        <column id="is_enabled" label="Status" type="select" source="Magento\Backend\Model\Source\Status"/>
        <action id="clean" label="Clean" done="Caches cleaned: %1."/>
        <action id="enable" label="Enable"/>
        <action id="disable" label="Disable"/>
    </grid>
</config>
