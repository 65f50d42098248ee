<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
        xsi:noNamespaceSchemaLocation="urn:magento:framework:Module/etc/module.xsd">
    <module name="__MODULE__">
        <!-- The modules that load before this one, and that its code may import. -->
        <sequence>
            <module name="Magento_Theme"/>
        </sequence>
    </module>
</config>
