<?xml version="1.0"?>
<page layout="admin-login">
    <head>
        <title>Sign In</title>
    </head>
    <body>
        <referenceContainer name="login.content">
            <block name="admin.login" template="Magento_Backend::login.phtml">
                <block name="login.messages" as="messages" class="Magento\Backend\Block\Messages" template="Magento_Backend::page/messages.phtml"/>
            </block>
        </referenceContainer>
        <referenceBlock name="messages" remove="true"/>
    </body>
</page>
