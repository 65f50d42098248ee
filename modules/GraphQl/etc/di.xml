<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\App\AreaList">
        <arguments>
            <argument name="areas" xsi:type="array">
                <item name="graphql" xsi:type="array">
                    <item name="frontName" xsi:type="string">graphql</item>
                    <item name="maxBodyBytes" xsi:type="number">131072</item>
                </item>
            </argument>
        </arguments>
    </type>
</config>
