<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\SalesRule\Model\Action\Actions">
        <arguments>
            <argument name="actions" xsi:type="array">
                <item name="by_percent" xsi:type="object">Magento\SalesRule\Model\Action\ByPercent</item>
                <item name="by_fixed" xsi:type="object">Magento\SalesRule\Model\Action\ByFixed</item>
                <item name="cart_fixed" xsi:type="object">Magento\SalesRule\Model\Action\CartFixed</item>
                <item name="buy_x_get_y" xsi:type="object">Magento\SalesRule\Model\Action\BuyXGetY</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Rule\Model\RuleFile">
        <arguments>
            <argument name="sections" xsi:type="array">
                <item name="cart_rules" xsi:type="object">Magento\SalesRule\Model\CartRuleSection</item>
            </argument>
        </arguments>
    </type>
    <type name="Magento\Rule\Model\Condition\Conditions">
        <arguments>
            <argument name="types" xsi:type="array">
                <item name="Magento\SalesRule\Model\Rule\Condition\Combine" xsi:type="object">Magento\Rule\Model\Condition\Combine</item>
                <item name="Magento\SalesRule\Model\Rule\Condition\Address" xsi:type="object">Magento\SalesRule\Model\Condition\CartCondition</item>
                <item name="Magento\SalesRule\Model\Rule\Condition\Product" xsi:type="object">Magento\SalesRule\Model\Condition\ItemCondition</item>
                <item name="Magento\SalesRule\Model\Rule\Condition\Product\Combine" xsi:type="object">Magento\Rule\Model\Condition\Combine</item>
                <item name="Magento\SalesRule\Model\Rule\Condition\Product\Found" xsi:type="object">Magento\SalesRule\Model\Condition\Found</item>
                <item name="Magento\SalesRule\Model\Rule\Condition\Product\Subselect" xsi:type="object">Magento\SalesRule\Model\Condition\Subselect</item>
            </argument>
        </arguments>
    </type>
</config>
