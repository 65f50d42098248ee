<?xml version="1.0"?>
<page>
    <body>
        <attribute name="class" value="is-wide"/>
        <referenceContainer name="page.main.actions">
            <block name="grid.buttons" template="Magento_Backend::grid/buttons.phtml"/>
        </referenceContainer>
        <referenceContainer name="content">
            <block name="grid" class="Magento\Backend\Block\Grid\Page"/>
        </referenceContainer>
    </body>
</page>
