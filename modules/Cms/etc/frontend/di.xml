<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\RouterList">
        <arguments>
            <argument name="routerList" xsi:type="array">
                <item name="cms" xsi:type="object" sortOrder="60">Magento\Cms\Model\Router</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Store\Model\SwitchTarget">
        <plugin name="cms_same_page" type="Magento\Cms\Plugin\SwitchToSamePage"/>
    </type>
</config>
