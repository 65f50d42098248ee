<?xml version="1.0"?>
<config>
    <default>
        <sales_email>
            <order>
                <enabled>1</enabled>
            </order>
        </sales_email>
    </default>
</config>
