<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\ProductListing">
        <arguments>
            <argument name="modifiers" xsi:type="array">
                <item name="search" xsi:type="object" sortOrder="10">Magento\CatalogSearch\Model\SearchListing</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Catalog\Model\Indexer\CatalogIndexer">
        <arguments>
            <argument name="indexers" xsi:type="array">
                <item name="search" xsi:type="object">Magento\CatalogSearch\Model\Index\SearchIndexer</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Catalog\Model\Indexer\IndexState">
        <arguments>
            <argument name="settings" xsi:type="array">
                <item name="search_language" xsi:type="string">general/locale/code</item>
            </argument>
        </arguments>
    </type>
</config>
