<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Catalog\Model\Pricing\Pricing">
        <arguments>
            <argument name="layers" xsi:type="array">
                <item name="catalog_rules" xsi:type="object">Magento\CatalogRule\Pricing\CatalogRulePrice</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Rule\Model\RuleFile">
        <arguments>
            <argument name="sections" xsi:type="array">
                <item name="catalog_rules" xsi:type="object">Magento\CatalogRule\Model\CatalogRuleSection</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Rule\Model\Condition\Conditions">
        <arguments>
            <argument name="types" xsi:type="array">
                <item name="Magento\CatalogRule\Model\Rule\Condition\Combine" xsi:type="object">Magento\Rule\Model\Condition\Combine</item>
                <item name="Magento\CatalogRule\Model\Rule\Condition\Product" xsi:type="object">Magento\Rule\Model\Condition\ProductCondition</item>
            </argument>
        </arguments>
    </type>
</config>
