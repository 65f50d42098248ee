<?xml version="1.0"?>
<page>
    <head>
        <title>Export</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block name="export.kinds" template="Magento_CatalogImportExport::export.phtml"/>
        </referenceContainer>
    </body>
</page>
