<?xml version="1.0"?>
<config>
    <module name="Vitrine_ServiceContract"/>
</config>
