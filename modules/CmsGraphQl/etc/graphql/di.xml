<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\GraphQl\Model\Resolver\StoreConfig">
        <arguments>
            <argument name="paths" xsi:type="array">
                <item name="cms_home_page" xsi:type="string">web/default/cms_home_page</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\UrlRewriteGraphQl\Model\Resolver\Route">
        <arguments>
            <argument name="targets" xsi:type="array">
                <item name="home" xsi:type="object">Magento\CmsGraphQl\Model\HomeTarget</item>
            </argument>
        </arguments>
    </type>
</config>
