<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\ProductRepository">
        <plugin name="price_history" type="Vitrine\PriorPrice\Plugin\LoadHistory"/>
    </type>
    <type name="Magento\Catalog\Model\Product\Type\Price">
        <plugin name="prior_price" type="Vitrine\PriorPrice\Plugin\StrikePriorPrice"/>
    </type>
    <type name="Magento\CatalogImportExport\Model\FileKindPool">
        <arguments>
            <argument name="kinds" xsi:type="array">
                <item name="price_history" xsi:type="object" sortOrder="50">Vitrine\PriorPrice\Model\HistoryFile</item>
            </argument>
        </arguments>
    </type>
</config>
