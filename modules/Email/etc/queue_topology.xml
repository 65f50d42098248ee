<?xml version="1.0"?>
<config>
    <exchange name="magento">
        <binding id="email.send" topic="email.send" destination="email.send"/>
    </exchange>
</config>
