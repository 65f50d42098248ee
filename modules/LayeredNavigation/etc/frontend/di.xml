<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\LayeredNavigation\Model\Layer">
        <arguments>
            <argument name="sources" xsi:type="array">
                <item name="category" xsi:type="object" sortOrder="10">Magento\LayeredNavigation\Model\Facet\CategoryFacet</item>
                <item name="price" xsi:type="object" sortOrder="20">Magento\LayeredNavigation\Model\Facet\PriceFacet</item>
                <item name="attributes" xsi:type="object" sortOrder="30">Magento\LayeredNavigation\Model\Facet\AttributeFacets</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Catalog\Controller\Category\View">
        <plugin name="layered_navigation" type="Magento\LayeredNavigation\Plugin\ReadFilters"/>
    </type>
    <type name="Magento\CatalogSearch\Controller\Result\Index">
        <plugin name="layered_navigation" type="Magento\LayeredNavigation\Plugin\ReadFilters"/>
    </type>
    <type name="Magento\Catalog\Block\Product\ListProduct">
        <plugin name="layered_navigation" type="Magento\LayeredNavigation\Plugin\FilterList"/>
    </type>
</config>
