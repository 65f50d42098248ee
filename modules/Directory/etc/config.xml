<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <default>
        <currency>
            <options>
                <base>USD</base>
            </options>
        </currency>
    </default>
</config>
