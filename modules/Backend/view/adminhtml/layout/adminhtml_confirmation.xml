<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="content">
            <block name="confirmation" template="Magento_Backend::page/confirmation.phtml"/>
        </referenceContainer>
    </body>
</page>
