<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="header-wrapper">
            <block name="minicart" as="minicart" after="logo" template="Magento_Checkout::cart/minicart.phtml">
                <container name="minicart.addons"/>
            </block>
        </referenceContainer>
    </body>
</page>
