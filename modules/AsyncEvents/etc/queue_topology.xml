<?xml version="1.0"?>
<config>
    <exchange name="magento">
        <binding id="event.trigger" topic="event.trigger" destination="event.trigger"/>
        <binding id="event.retry" topic="event.retry" destination="event.retry"/>
    </exchange>
</config>
