<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\AreaList">
        <arguments>
            <argument name="areas" xsi:type="array">
                <item name="adminhtml" xsi:type="array">
                    <item name="frontName" xsi:type="string">admin</item>
                    <item name="frontNameSetting" xsi:type="string">admin/url/custom_path</item>
                    <item name="theme" xsi:type="string">Vitrine/admin</item>
                    <item name="defaultRoute" xsi:type="string">admin/index/index</item>
                    <item name="noRoute" xsi:type="string">admin/noroute/index</item>
                    <!-- 20 MB, for imports and pictures. -->
                    <item name="maxBodyBytes" xsi:type="number">20971520</item>
                </item>
            </argument>
        </arguments>
    </type>
</config>
