<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="after.body.start">
            <block name="cookie_notices" template="Magento_Cookie::html/notices.phtml" ifconfig="web/cookie/cookie_restriction" after="global_notices"/>
        </referenceContainer>
    </body>
</page>
