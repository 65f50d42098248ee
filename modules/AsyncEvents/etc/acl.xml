<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Backend::system">
                    <resource id="Vitrine_AsyncEvents::async_events" title="Async Events" sortOrder="50">
                        <resource id="Vitrine_AsyncEvents::subscriptions" title="Subscriptions" sortOrder="10"/>
                        <resource id="Vitrine_AsyncEvents::logs" title="Event Log" sortOrder="20"/>
                        <resource id="Vitrine_AsyncEvents::replay" title="Replay" sortOrder="30"/>
                    </resource>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
