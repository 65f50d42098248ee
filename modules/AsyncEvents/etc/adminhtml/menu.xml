<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Vitrine_AsyncEvents::subscriptions" title="Event Subscriptions" parent="Magento_Backend::system" sortOrder="60"
             action="async_events/subscription" resource="Vitrine_AsyncEvents::subscriptions"/>
        <add id="Vitrine_AsyncEvents::logs" title="Event Log" parent="Magento_Backend::system" sortOrder="65"
             action="async_events/log" resource="Vitrine_AsyncEvents::logs"/>
    </menu>
</config>
