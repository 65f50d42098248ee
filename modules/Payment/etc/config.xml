<?xml version="1.0"?>
<config>
    <default>
        <payment>
            <free>
                <active>1</active>
                <title>No payment is needed</title>
            </free>
        </payment>
    </default>
</config>
