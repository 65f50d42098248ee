<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <grid id="catalog_rule/promo_catalog" title="Catalog Price Rules" resource="Magento_CatalogRule::promo_catalog"
          provider="Magento\CatalogRule\Model\Adminhtml\CatalogRules" sort="sort_order">
        <column id="name" label="Name" searchable="true" editable="true"/>
        <column id="status" label="Status" type="select" source="Magento\CatalogRule\Model\Adminhtml\CatalogRules::statuses"/>
        <column id="simple_action" label="Discount" type="select" source="Magento\CatalogRule\Model\Adminhtml\CatalogRules::actions"/>
        <column id="discount_amount" label="Amount" type="decimal" editable="true"/>
        <column id="from_date" label="First Day" type="date" editable="true"/>
        <column id="to_date" label="Last Day" type="date" editable="true"/>
        <column id="sort_order" label="Priority" type="integer" editable="true"/>
        <action id="enable" label="Enable"/>
        <action id="disable" label="Disable"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="catalog_rule/promo_catalog" title="%name" newTitle="Add Rule" resource="Magento_CatalogRule::promo_catalog"
          provider="Magento\CatalogRule\Model\Adminhtml\CatalogRules">
        <fieldset id="main">
            <field id="name" label="Name" required="true"/>
            <field id="description" label="Description" type="textarea" maxLength="5000"/>
        </fieldset>
        <fieldset id="discount" label="Discount">
            <field id="simple_action" label="Kind" type="select" default="by_percent" required="true" half="true" source="Magento\CatalogRule\Model\Adminhtml\CatalogRules::actions"/>
            <field id="discount_amount" label="Amount" type="decimal" min="0" required="true" half="true"/>
        </fieldset>
        <fieldset id="conditions" label="Products">
            <field id="conditions" label="The rule applies to a product if" editor="Magento\CatalogRule\Model\Adminhtml\ProductConditions"
                   note="Without conditions, it applies to all. Put commas between several values."/>
        </fieldset>
        <fieldset id="publishing" label="Publishing" aside="true">
            <field id="is_active" label="Active" type="checkbox" default="1"/>
            <field id="from_date" label="First Day" type="date"/>
            <field id="to_date" label="Last Day" type="date"/>
            <field id="sort_order" label="Priority" type="integer" min="0" default="0" note="Lower numbers apply first."/>
            <field id="stop_rules_processing" label="No later rule applies as well" type="checkbox"/>
        </fieldset>
        <fieldset id="audience" label="For Whom" note="With none ticked, it is for all." aside="true">
            <field id="website_ids" label="Websites" type="checkboxes" source="Magento\CatalogRule\Model\Adminhtml\CatalogRules::websites"/>
            <field id="customer_group_ids" label="Customer Groups" type="checkboxes" source="Magento\CatalogRule\Model\Adminhtml\CatalogRules::customerGroups"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>
</config>
