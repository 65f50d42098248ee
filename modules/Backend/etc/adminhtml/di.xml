<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\GuardList">
        <arguments>
            <argument name="guards" xsi:type="array">
                <item name="admin" xsi:type="object" sortOrder="10">Magento\Backend\Model\Auth\Guard</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Framework\App\RouterList">
        <arguments>
            <argument name="routerList" xsi:type="array">
                <item name="ui" xsi:type="object">Magento\Backend\Model\Ui\Router</item>
            </argument>
        </arguments>
    </type>
</config>
