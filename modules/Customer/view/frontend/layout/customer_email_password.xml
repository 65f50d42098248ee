<?xml version="1.0"?>
<page>
    <update handle="email_default"/>
    <body>
        <referenceContainer name="email.content">
            <block name="email.password" template="Magento_Customer::email/password.phtml"/>
        </referenceContainer>
    </body>
</page>
