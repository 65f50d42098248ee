<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\ProductListing">
        <arguments>
            <argument name="modifiers" xsi:type="array">
                <item name="category" xsi:type="object" sortOrder="20">Magento\Catalog\Model\Listing\CategoryFilter</item>
                <item name="price" xsi:type="object" sortOrder="30">Magento\Catalog\Model\Pricing\Index\PriceListing</item>
                <item name="attributes" xsi:type="object" sortOrder="40">Magento\Catalog\Model\Listing\AttributeFilter</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Catalog\Model\Indexer\CatalogIndexer">
        <arguments>
            <argument name="indexers" xsi:type="array">
                <item name="listing" xsi:type="object">Magento\Catalog\Model\Indexer\ListingIndexer</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Catalog\Model\AttributeRepository">
        <arguments>
            <!-- Attributes that only code reads: they are neither shown nor offered as filters. -->
            <argument name="internalAttributes" xsi:type="array">
                <item name="links_purchased_separately" xsi:type="boolean">true</item>
                <item name="links_title" xsi:type="boolean">true</item>
                <item name="links_exist" xsi:type="boolean">true</item>
                <item name="samples_title" xsi:type="boolean">true</item>
                <item name="has_options" xsi:type="boolean">true</item>
                <item name="required_options" xsi:type="boolean">true</item>
                <item name="quantity_and_stock_status" xsi:type="boolean">true</item>
                <item name="cost" xsi:type="boolean">true</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\UrlRewrite\Model\Router">
        <plugin name="catalog_current_index" type="Magento\Catalog\Model\Indexer\RouterPlugin"/>
    </type>
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="catalog:images:resize" xsi:type="object">Magento\Catalog\Console\ResizeImagesCommand</item>
                <item name="indexer:reindex" xsi:type="object">Magento\Catalog\Model\Indexer\ReindexCommand</item>
                <item name="price:explain" xsi:type="object">Magento\Catalog\Model\Pricing\ExplainCommand</item>
            </argument>
        </arguments>
    </type>
    <preference for="Magento\Framework\Pricing\Render" type="Magento\Catalog\Pricing\Render\PriceRenderer"/>
    <preference for="Magento\Framework\Pricing\Render\RendererPool" type="Magento\Catalog\Pricing\Render\RendererPool"/>
    <preference for="Magento\Framework\Pricing\Render\PriceBox" type="Magento\Catalog\Pricing\Render\PriceBox"/>
    <preference for="Magento\Framework\Pricing\Render\Amount" type="Magento\Catalog\Pricing\Render\Amount"/>
    <preference for="Magento\Catalog\Api\ProductRepositoryInterface" type="Magento\Catalog\Model\Api\ProductService"/>
    <preference for="Magento\Catalog\Api\CategoryRepositoryInterface" type="Magento\Catalog\Model\Api\CategoryService"/>
</config>
