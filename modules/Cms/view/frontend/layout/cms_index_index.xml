<?xml version="1.0"?>
<page layout="1column" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <!-- The hero has the heading. -->
        <referenceBlock name="page.main.title" display="false"/>
        <referenceContainer name="content">
            <block name="home.hero" class="Magento\Cms\Block\Home\Hero" template="Magento_Cms::home/hero.phtml"/>
            <block name="home.categories" class="Magento\Cms\Block\Home\Categories" template="Magento_Cms::home/categories.phtml"/>
            <block name="home.featured" class="Magento\Cms\Block\Home\Featured" template="Magento_Catalog::product/list/items.phtml">
                <arguments>
                    <argument name="type" xsi:type="string">featured</argument>
                    <argument name="title" xsi:type="string" translate="true">Featured products</argument>
                </arguments>
            </block>
            <block name="home.content" class="Magento\Cms\Block\Block">
                <arguments>
                    <argument name="block_id" xsi:type="string">home</argument>
                </arguments>
            </block>
            <block name="home.promises" template="Magento_Cms::home/promises.phtml"/>
        </referenceContainer>
    </body>
</page>
