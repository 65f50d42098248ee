<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="grid" template="Vitrine_AsyncEvents::log.phtml"/>
    </body>
</page>
