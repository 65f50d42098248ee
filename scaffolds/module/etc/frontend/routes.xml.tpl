<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
        xsi:noNamespaceSchemaLocation="urn:magento:framework:App/etc/routes.xsd">
    <router id="standard">
        <route id="__ROUTE__" frontName="__ROUTE__">
            <module name="__MODULE__"/>
        </route>
    </router>
</config>
