<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\GraphQl\Model\Resolver\StoreConfig">
        <arguments>
            <argument name="paths" xsi:type="array">
                <item name="product_url_suffix" xsi:type="string">catalog/seo/product_url_suffix</item>
                <item name="category_url_suffix" xsi:type="string">catalog/seo/category_url_suffix</item>
                <item name="grid_per_page" xsi:type="string">catalog/frontend/grid_per_page</item>
                <item name="grid_per_page_values" xsi:type="string">catalog/frontend/grid_per_page_values</item>
                <item name="list_mode" xsi:type="string">catalog/frontend/list_mode</item>
                <item name="catalog_default_sort_by" xsi:type="string">catalog/frontend/default_sort_by</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\GraphQl\Model\Schema\SchemaSource">
        <arguments>
            <argument name="generators" xsi:type="array">
                <item name="attribute_filters" xsi:type="object">Magento\CatalogGraphQl\Model\Listing\AttributeInputs</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\UrlRewriteGraphQl\Model\Resolver\Route">
        <arguments>
            <argument name="targets" xsi:type="array">
                <item name="catalog" xsi:type="object">Magento\CatalogGraphQl\Model\CatalogTarget</item>
            </argument>
        </arguments>
        <plugin name="catalog_current_index" type="Magento\CatalogGraphQl\Plugin\IndexBeforeRoute"/>
    </type>
    <type name="Magento\Catalog\Model\ProductListing">
        <arguments>
            <argument name="modifiers" xsi:type="array">
                <item name="ids" xsi:type="object" sortOrder="5">Magento\CatalogGraphQl\Model\Listing\IdFilter</item>
            </argument>
        </arguments>
    </type>
</config>
