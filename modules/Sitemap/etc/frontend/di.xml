<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\RouterList">
        <arguments>
            <argument name="routerList" xsi:type="array">
                <item name="sitemap" xsi:type="object" sortOrder="10">Magento\Sitemap\Model\Router</item>
            </argument>
        </arguments>
    </type>
</config>
