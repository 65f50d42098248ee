<?xml version="1.0"?>
<config>
    <default>
        <oauth>
            <access_token_lifetime>
                <!-- In hours. -->
                <admin>4</admin>
            </access_token_lifetime>
        </oauth>
    </default>
</config>
