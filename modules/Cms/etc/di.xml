<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <preference for="Magento\Cms\Block\BlockByIdentifier" type="Magento\Cms\Block\Block"/>
    <type name="Magento\Sitemap\Model\Sitemap">
        <arguments>
            <argument name="providers" xsi:type="array">
                <item name="content" xsi:type="object" sortOrder="100">Magento\Cms\Model\SitemapPages</item>
            </argument>
        </arguments>
    </type>
</config>
