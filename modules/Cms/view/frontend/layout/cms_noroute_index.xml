<?xml version="1.0"?>
<page layout="1column">
    <body>
        <referenceContainer name="content">
            <block name="no_route" template="Magento_Cms::default/no-route.phtml"/>
            <block name="no_route.categories" class="Magento\Cms\Block\Home\Categories" template="Magento_Cms::home/categories.phtml"/>
        </referenceContainer>
    </body>
</page>
