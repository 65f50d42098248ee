<?xml version="1.0"?>
<page>
    <head>
        <title>Import</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block name="import.report" template="Magento_CatalogImportExport::report.phtml"/>
            <block name="import.form" template="Magento_CatalogImportExport::import.phtml"/>
        </referenceContainer>
    </body>
</page>
