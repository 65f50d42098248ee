<?xml version="1.0"?>
<page layout="admin-1column">
    <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
        <meta name="robots" content="NOINDEX,NOFOLLOW"/>
        <link src="Magento_Backend::images/icon.svg" rel="icon" type="image/svg+xml"/>
    </head>
    <body>
        <referenceContainer name="after.body.start">
            <!-- Being uncacheable makes formKey() give the key on every page. -->
            <block name="skip.link" template="Magento_Backend::page/skip-link.phtml" cacheable="false"/>
        </referenceContainer>
        <referenceContainer name="header">
            <block name="logo" template="Magento_Backend::page/logo.phtml" before="-"/>
            <block name="user" template="Magento_Backend::page/user.phtml" after="-"/>
        </referenceContainer>
        <referenceContainer name="page.menu">
            <block name="menu" class="Magento\Backend\Block\Menu" template="Magento_Backend::page/menu.phtml"/>
        </referenceContainer>
        <referenceContainer name="page.header">
            <block name="page.title" class="Magento\Backend\Block\Menu" template="Magento_Backend::page/title.phtml" before="-"/>
        </referenceContainer>
        <referenceContainer name="page.messages">
            <block name="messages" class="Magento\Backend\Block\Messages" template="Magento_Backend::page/messages.phtml"/>
        </referenceContainer>
    </body>
</page>
