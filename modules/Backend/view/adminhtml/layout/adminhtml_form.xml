<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="page.main.actions">
            <block name="form.buttons" template="Magento_Backend::form/buttons.phtml"/>
        </referenceContainer>
        <referenceContainer name="content">
            <block name="form" template="Magento_Backend::form/form.phtml"/>
        </referenceContainer>
    </body>
</page>
