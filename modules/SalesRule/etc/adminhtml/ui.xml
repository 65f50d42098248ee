<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <grid id="sales_rule/promo_quote" title="Cart Price Rules" resource="Magento_SalesRule::quote"
          provider="Magento\SalesRule\Model\Adminhtml\CartRules" sort="sort_order">
        <column id="name" label="Name" searchable="true" editable="true"/>
        <column id="status" label="Status" type="select" source="Magento\SalesRule\Model\Adminhtml\CartRules::statuses"/>
        <column id="coupon_codes" label="Coupon Codes" searchable="true" template="Magento_SalesRule::codes.phtml"/>
        <column id="orders" label="Orders" type="integer"/>
        <column id="simple_action" label="Discount" type="select" source="Magento\SalesRule\Model\Adminhtml\CartRules::actions"/>
        <column id="discount_amount" label="Amount" type="decimal" editable="true"/>
        <column id="from_date" label="First Day" type="date" editable="true"/>
        <column id="to_date" label="Last Day" type="date" editable="true"/>
        <column id="sort_order" label="Priority" type="integer" editable="true"/>
        <action id="enable" label="Enable"/>
        <action id="disable" label="Disable"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="sales_rule/promo_quote" title="%name" newTitle="Add Rule" resource="Magento_SalesRule::quote"
          provider="Magento\SalesRule\Model\Adminhtml\CartRules">
        <fieldset id="main">
            <field id="name" label="Name" required="true"/>
            <field id="description" label="Description" type="textarea" maxLength="5000"/>
        </fieldset>
        <fieldset id="discount" label="Discount">
            <field id="simple_action" label="Kind" type="select" default="by_percent" required="true" half="true" source="Magento\SalesRule\Model\Adminhtml\CartRules::actions"/>
            <field id="discount_amount" label="Amount" type="decimal" min="0" required="true" half="true"/>
            <field id="discount_step" label="Quantity Step (Buy X)" type="integer" min="0" half="true"/>
            <field id="discount_qty" label="Most Pieces of a Line" type="decimal" min="0" half="true"/>
            <field id="simple_free_shipping" label="Free Shipping" type="select" default="0" half="true">
                <option id="0" label="No"/>
                <option id="1" label="For the matching items"/>
                <option id="2" label="For the whole cart"/>
            </field>
            <field id="apply_to_shipping" label="The discount also applies to shipping" type="checkbox"/>
        </fieldset>
        <fieldset id="coupons" label="Coupons">
            <field id="coupon_type" label="The rule applies" type="select" default="1" required="true" half="true">
                <option id="1" label="By itself"/>
                <option id="2" label="Only with a coupon code"/>
            </field>
            <field id="new_codes" label="Random Codes to Add" type="integer" min="0" max="1000" half="true"/>
            <field id="coupon_codes" label="Coupon Codes" type="textarea" note="One code on each line."/>
            <field id="uses_per_coupon" label="Uses of Each Code" type="integer" min="0" half="true" note="Leave it empty for no limit."/>
            <field id="uses_per_customer" label="Uses for Each Customer" type="integer" min="0" half="true" note="Leave it empty for no limit."/>
        </fieldset>
        <fieldset id="conditions" label="Conditions" note="Without conditions, it applies to all. Put commas between several values.">
            <field id="conditions" label="The rule applies to a cart if" editor="Magento\SalesRule\Model\Adminhtml\CartConditions"/>
            <field id="actions" label="It discounts an item if" editor="Magento\SalesRule\Model\Adminhtml\ItemConditions"/>
        </fieldset>
        <fieldset id="labels" label="What Shoppers Read" source="Magento\SalesRule\Model\Adminhtml\CartRules::labelFields"/>
        <fieldset id="publishing" label="Publishing" aside="true">
            <field id="is_active" label="Active" type="checkbox" default="1"/>
            <field id="from_date" label="First Day" type="date"/>
            <field id="to_date" label="Last Day" type="date"/>
            <field id="sort_order" label="Priority" type="integer" min="0" default="0" note="Lower numbers apply first."/>
            <field id="stop_rules_processing" label="No later rule applies as well" type="checkbox"/>
        </fieldset>
        <fieldset id="audience" label="For Whom" note="With none ticked, it is for all." aside="true">
            <field id="website_ids" label="Websites" type="checkboxes" source="Magento\SalesRule\Model\Adminhtml\CartRules::websites"/>
            <field id="customer_group_ids" label="Customer Groups" type="checkboxes" source="Magento\SalesRule\Model\Adminhtml\CartRules::customerGroups"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>
</config>
