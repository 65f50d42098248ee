<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceContainer name="cms_footer_links_container">
            <block name="cms_footer_pages" class="Magento\Cms\Block\FooterLinks" template="Magento_Cms::footer-links.phtml"/>
            <block name="cms_footer_block" class="Magento\Cms\Block\Block">
                <arguments>
                    <argument name="block_id" xsi:type="string">footer</argument>
                </arguments>
            </block>
        </referenceContainer>
    </body>
</page>
