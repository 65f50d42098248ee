<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\RouterList">
        <arguments>
            <argument name="routerList" xsi:type="array">
                <item name="urlrewrite" xsi:type="object" sortOrder="20">Magento\UrlRewrite\Model\Router</item>
            </argument>
        </arguments>
    </type>
</config>
