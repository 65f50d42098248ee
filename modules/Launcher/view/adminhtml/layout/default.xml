<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="header">
            <block name="launcher" class="Vitrine\Launcher\Block\Launcher" after="logo"/>
        </referenceContainer>
    </body>
</page>
