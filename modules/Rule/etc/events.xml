<?xml version="1.0"?>
<config>
    <event name="catalog_category_delete_before">
        <observer name="rule_keep_used_categories" instance="Magento\Rule\Observer\KeepUsedCategories"/>
    </event>
</config>
