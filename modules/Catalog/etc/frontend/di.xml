<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Theme\Model\Menu">
        <plugin name="catalog_categories" type="Magento\Catalog\Plugin\CategoryMenu"/>
    </type>
    <type name="Magento\Store\Model\SwitchTarget">
        <plugin name="catalog_pages" type="Magento\Catalog\Plugin\SwitchToSamePage"/>
    </type>
    <type name="Magento\Catalog\Block\Product\ListProduct">
        <arguments>
            <argument name="sortings" xsi:type="array">
                <item name="position_asc" xsi:type="array">
                    <item name="order" xsi:type="string">position</item>
                    <item name="direction" xsi:type="string">asc</item>
                    <item name="label" xsi:type="string" translate="true">Featured</item>
                </item>
                <item name="price_asc" xsi:type="array">
                    <item name="order" xsi:type="string">price</item>
                    <item name="direction" xsi:type="string">asc</item>
                    <item name="label" xsi:type="string" translate="true">Price, low to high</item>
                </item>
                <item name="price_desc" xsi:type="array">
                    <item name="order" xsi:type="string">price</item>
                    <item name="direction" xsi:type="string">desc</item>
                    <item name="label" xsi:type="string" translate="true">Price, high to low</item>
                </item>
                <item name="name_asc" xsi:type="array">
                    <item name="order" xsi:type="string">name</item>
                    <item name="direction" xsi:type="string">asc</item>
                    <item name="label" xsi:type="string" translate="true">Name, A to Z</item>
                </item>
                <item name="name_desc" xsi:type="array">
                    <item name="order" xsi:type="string">name</item>
                    <item name="direction" xsi:type="string">desc</item>
                    <item name="label" xsi:type="string" translate="true">Name, Z to A</item>
                </item>
            </argument>
        </arguments>
    </type>
</config>
