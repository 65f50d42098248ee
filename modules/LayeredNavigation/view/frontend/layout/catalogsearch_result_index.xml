<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="content.top">
            <block name="catalogsearch.navigation.skip" template="Magento_LayeredNavigation::layer/skip.phtml" before="-">
                <arguments>
                    <argument name="navigation_block" xsi:type="string">catalogsearch.leftnav</argument>
                </arguments>
            </block>
        </referenceContainer>
        <referenceContainer name="sidebar.main">
            <block name="catalogsearch.leftnav" class="Magento\LayeredNavigation\Block\Navigation" template="Magento_LayeredNavigation::layer/view.phtml" before="-">
                <arguments>
                    <argument name="list_block" xsi:type="string">search_result_list</argument>
                </arguments>
                <block name="catalogsearch.navigation.state" as="state" template="Magento_LayeredNavigation::layer/state.phtml"/>
                <block name="catalogsearch.navigation.renderer" as="renderer" template="Magento_LayeredNavigation::layer/filter.phtml"/>
            </block>
        </referenceContainer>
    </body>
</page>
