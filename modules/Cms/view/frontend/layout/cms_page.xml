<?xml version="1.0"?>
<!-- A merchant's page. The home page and the 404 have cms_page_view too, as in Magento. -->
<page layout="1column">
    <body>
        <referenceBlock name="page.main.title" display="false"/>
        <referenceContainer name="content">
            <block name="cms_page" template="Magento_Cms::page.phtml"/>
        </referenceContainer>
    </body>
</page>
