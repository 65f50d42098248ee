<?xml version="1.0"?>
<config>
    <topic name="event.trigger" request="string[]"/>
    <topic name="event.retry" request="Vitrine\AsyncEvents\Model\Attempt"/>
</config>
