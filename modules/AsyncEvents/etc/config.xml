<?xml version="1.0"?>
<config>
    <default>
        <system>
            <async_events>
                <!-- Retries after the first attempt. -->
                <max_deaths>5</max_deaths>
                <indexing_enabled>1</indexing_enabled>
                <!-- 0 keeps the log for ever. -->
                <retention_days>30</retention_days>
                <!-- Addresses and subnets that may get events although they are not public. -->
                <allowed_networks/>
            </async_events>
        </system>
    </default>
</config>
