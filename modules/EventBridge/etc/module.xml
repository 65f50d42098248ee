<?xml version="1.0"?>
<config>
    <module name="Vitrine_EventBridge">
        <sequence>
            <module name="Vitrine_AsyncEvents"/>
        </sequence>
    </module>
</config>
