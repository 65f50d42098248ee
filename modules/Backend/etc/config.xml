<?xml version="1.0"?>
<config>
    <default>
        <admin>
            <url>
                <custom_path/>
            </url>
            <security>
                <!-- Seconds without a request. -->
                <session_lifetime>7200</session_lifetime>
            </security>
        </admin>
    </default>
</config>
