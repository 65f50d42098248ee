<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\AreaList">
        <arguments>
            <argument name="areas" xsi:type="array">
                <item name="webapi_rest" xsi:type="array">
                    <item name="frontName" xsi:type="string">rest</item>
                    <item name="maxBodyBytes" xsi:type="number">1048576</item>
                </item>
            </argument>
        </arguments>
    </type>
</config>
