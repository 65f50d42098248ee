<?xml version="1.0"?>
<page>
    <body>
        <!-- The refused controller's own handle is loaded too, and must show nothing. -->
        <referenceContainer name="page.main.actions" remove="true"/>
        <referenceContainer name="page.columns" remove="true"/>
        <referenceContainer name="page.main.container">
            <block name="refusal" template="Magento_Backend::page/refusal.phtml"/>
        </referenceContainer>
    </body>
</page>
