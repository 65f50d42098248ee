<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Pricing\Pricing">
        <arguments>
            <argument name="display" xsi:type="object">Magento\Tax\Pricing\Adjustment</argument>
        </arguments>
    </type>
    <type name="Magento\Rule\Model\RuleFile">
        <arguments>
            <argument name="sections" xsi:type="array">
                <item name="tax" xsi:type="object" sortOrder="50">Magento\Tax\Model\Import\TaxSection</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\CatalogImportExport\Model\FileKindPool">
        <arguments>
            <argument name="kinds" xsi:type="array">
                <item name="tax_rates" xsi:type="object" sortOrder="5">Magento\Tax\Model\Import\TaxRateFile</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\CatalogImportExport\Model\Kind\Products">
        <arguments>
            <argument name="validators" xsi:type="array">
                <item name="tax_class" xsi:type="object">Magento\Tax\Model\Import\ProductValidator</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Catalog\Model\Api\Numbering">
        <plugin name="tax_classes" type="Magento\Tax\Plugin\ProductClassIds"/>
    </type>
    <type name="Magento\Quote\Model\TotalsCollector">
        <plugin name="tax_display" type="Magento\Tax\Plugin\ShownTotals"/>
    </type>
</config>
