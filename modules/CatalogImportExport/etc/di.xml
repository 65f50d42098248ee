<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Framework\Console\CommandListInterface">
        <arguments>
            <argument name="commands" xsi:type="array">
                <item name="catalog:import" xsi:type="object">Magento\CatalogImportExport\Console\ImportCommand</item>
                <item name="catalog:export" xsi:type="object">Magento\CatalogImportExport\Console\ExportCommand</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\CatalogImportExport\Model\FileKindPool">
        <arguments>
            <!-- Files are imported in this order, whatever their order on the command line. -->
            <argument name="kinds" xsi:type="array">
                <item name="catalog_attribute" xsi:type="object" sortOrder="10">Magento\CatalogImportExport\Model\Kind\Attributes</item>
                <item name="catalog_category" xsi:type="object" sortOrder="20">Magento\CatalogImportExport\Model\Kind\Categories</item>
                <item name="catalog_product" xsi:type="object" sortOrder="30">Magento\CatalogImportExport\Model\Kind\Products</item>
                <item name="advanced_pricing" xsi:type="object" sortOrder="40">Magento\CatalogImportExport\Model\Kind\TierPrices</item>
            </argument>
        </arguments>
    </type>
</config>
