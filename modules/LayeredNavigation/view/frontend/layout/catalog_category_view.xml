<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="content.top">
            <block name="catalog.navigation.skip" template="Magento_LayeredNavigation::layer/skip.phtml" before="-">
                <arguments>
                    <argument name="navigation_block" xsi:type="string">catalog.leftnav</argument>
                </arguments>
            </block>
        </referenceContainer>
        <referenceContainer name="sidebar.main">
            <block name="catalog.leftnav" class="Magento\LayeredNavigation\Block\Navigation" template="Magento_LayeredNavigation::layer/view.phtml" before="-">
                <arguments>
                    <argument name="list_block" xsi:type="string">category.products.list</argument>
                </arguments>
                <block name="catalog.navigation.state" as="state" template="Magento_LayeredNavigation::layer/state.phtml"/>
                <block name="catalog.navigation.renderer" as="renderer" template="Magento_LayeredNavigation::layer/filter.phtml"/>
            </block>
        </referenceContainer>
    </body>
</page>
