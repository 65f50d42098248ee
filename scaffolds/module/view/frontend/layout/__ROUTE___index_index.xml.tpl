<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
      xsi:noNamespaceSchemaLocation="urn:magento:framework:View/Layout/etc/page_configuration.xsd">
    <head>
        <title>__TITLE__</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block class="__NAMESPACE__\Block\Welcome" name="__ROUTE__.welcome" template="__MODULE__::welcome.phtml"/>
        </referenceContainer>
    </body>
</page>
