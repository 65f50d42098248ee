<?xml version="1.0"?>
<!-- Tells an XML editor where the schemas are that layout and etc files name by URN. -->
<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog">
    <system systemId="urn:magento:framework:View/Layout/etc/page_configuration.xsd" uri="__SCHEMAS__/layout.xsd"/>
    <system systemId="urn:magento:framework:View/Layout/etc/page_layout.xsd" uri="__SCHEMAS__/layout.xsd"/>
    <system systemId="urn:magento:framework:View/Layout/etc/layout_generic.xsd" uri="__SCHEMAS__/layout.xsd"/>
    <system systemId="urn:magento:framework:Config/etc/theme.xsd" uri="__SCHEMAS__/theme.xsd"/>
    <system systemId="urn:magento:framework:Module/etc/module.xsd" uri="__SCHEMAS__/module.xsd"/>
    <system systemId="urn:magento:framework:App/etc/routes.xsd" uri="__SCHEMAS__/routes.xsd"/>
    <system systemId="urn:magento:framework:Event/etc/events.xsd" uri="__SCHEMAS__/events.xsd"/>
    <system systemId="urn:magento:framework:ObjectManager/etc/config.xsd" uri="__SCHEMAS__/di.xsd"/>
    <system systemId="urn:magento:framework:Setup/Declaration/Schema/etc/schema.xsd" uri="__SCHEMAS__/db_schema.xsd"/>
</catalog>
