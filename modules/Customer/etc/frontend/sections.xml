<?xml version="1.0"?>
<config>
    <action name="customer/account/edit">
        <section name="customer"/>
    </action>
</config>
