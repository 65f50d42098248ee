<?xml version="1.0"?>
<config>
    <default>
        <system>
            <event_bridge>
                <access_key_id/>
                <secret_access_key/>
                <source>vitrine</source>
                <!-- In place of the region's own, as for a VPC endpoint. -->
                <endpoint/>
            </event_bridge>
        </system>
    </default>
</config>
