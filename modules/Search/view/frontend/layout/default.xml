<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="header-wrapper">
            <block name="top.search" as="topSearch" class="Magento\Search\Block\Form" template="Magento_Search::form.mini.phtml" after="logo"/>
        </referenceContainer>
    </body>
</page>
