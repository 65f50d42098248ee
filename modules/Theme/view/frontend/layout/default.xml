<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceBlock name="head.additional">
            <block name="head.icon" template="Magento_Theme::html/icon.phtml"/>
        </referenceBlock>
        <referenceContainer name="after.body.start">
            <block name="global_notices" template="Magento_Theme::html/notices.phtml"/>
        </referenceContainer>

        <referenceContainer name="header.panel">
            <block name="skip_to_content" template="Magento_Theme::html/skip.phtml">
                <arguments>
                    <argument name="target" xsi:type="string">maincontent</argument>
                    <argument name="label" xsi:type="string" translate="true">Skip to Content</argument>
                </arguments>
            </block>
            <block name="store_language" as="store_language" class="Magento\Store\Block\Switcher" template="Magento_Store::switch/languages.phtml"/>
            <block name="header.links" class="Magento\Framework\View\Element\Html\Links">
                <arguments>
                    <argument name="css_class" xsi:type="string">header links</argument>
                </arguments>
                <block name="header" template="Magento_Theme::html/header.phtml"/>
                <block name="customer" class="Magento\Framework\View\Element\Text\ListText">
                    <block name="top.links" class="Magento\Framework\View\Element\Text\ListText"/>
                </block>
            </block>
        </referenceContainer>
        <referenceContainer name="header-wrapper">
            <block name="logo" template="Magento_Theme::html/header/logo.phtml"/>
            <container name="compare-link-wrapper" after="-"/>
        </referenceContainer>

        <referenceContainer name="page.top">
            <block name="navigation.sections" template="Magento_Theme::html/sections.phtml" before="-">
                <block name="store.menu" group="navigation-sections" template="Magento_Theme::html/container.phtml">
                    <block name="catalog.topnav" class="Magento\Theme\Block\Html\Topmenu" template="Magento_Theme::html/topmenu.phtml"/>
                </block>
                <block name="store.links" group="navigation-sections" template="Magento_Theme::html/container.phtml">
                    <arguments>
                        <argument name="cache_lifetime" xsi:type="number">86400</argument>
                        <argument name="cache_key" xsi:type="string">every page</argument>
                    </arguments>
                </block>
                <block name="store.settings" group="navigation-sections" template="Magento_Theme::html/container.phtml">
                    <block name="store.settings.language" class="Magento\Store\Block\Switcher" template="Magento_Store::switch/languages.phtml"/>
                </block>
            </block>
            <block name="breadcrumbs" as="breadcrumbs" class="Magento\Theme\Block\Html\Breadcrumbs" template="Magento_Theme::html/breadcrumbs.phtml"/>
        </referenceContainer>

        <referenceContainer name="columns.top">
            <block name="page.main.title" class="Magento\Theme\Block\Html\Title" template="Magento_Theme::html/title.phtml" before="page.messages"/>
        </referenceContainer>
        <referenceContainer name="page.messages">
            <block name="messages" as="messages" class="Magento\Framework\View\Element\Messages" template="Magento_Theme::messages.phtml"/>
        </referenceContainer>
        <referenceContainer name="content">
            <block name="formkey" template="Magento_Theme::formkey.phtml"/>
        </referenceContainer>

        <referenceContainer name="footer">
            <block name="footer.about" template="Magento_Theme::html/footer/about.phtml"/>
            <block name="footer.menu" class="Magento\Theme\Block\Html\Topmenu" template="Magento_Theme::html/footer/menu.phtml"/>
            <container name="cms_footer_links_container" htmlTag="div" htmlClass="links"/>
            <block name="footer_links" class="Magento\Framework\View\Element\Html\Links">
                <arguments>
                    <argument name="css_class" xsi:type="string">footer links</argument>
                </arguments>
            </block>
            <block name="store_switcher" as="store_switcher" class="Magento\Store\Block\Switcher" template="Magento_Store::switch/stores.phtml">
                <arguments>
                    <argument name="css_class" xsi:type="string">store switcher-store</argument>
                </arguments>
            </block>
        </referenceContainer>
        <referenceContainer name="before.body.end">
            <block name="absolute_footer" template="Magento_Theme::html/absolute_footer.phtml"/>
            <block name="copyright" class="Magento\Theme\Block\Html\Footer" template="Magento_Theme::html/copyright.phtml"/>
        </referenceContainer>
    </body>
</page>
