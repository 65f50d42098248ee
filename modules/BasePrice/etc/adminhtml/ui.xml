<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <form id="catalog/product">
        <fieldset id="base_price" label="Base Price" sortOrder="40" note="A variant takes what is empty here from its configurable product.">
            <field id="baseprice_product_amount" label="Product Amount" type="decimal" min="0" half="true" note="What the package holds, as 300."/>
            <field id="baseprice_unit_id" label="Unit" type="select" half="true" source="Vitrine\BasePrice\Model\Adminhtml\Units"/>
            <field id="baseprice_reference_amount" label="Reference Amount" type="decimal" min="0" half="true"
                   note="Optional. With grams, 0.1 gives the price of 100 g."/>
            <field id="baseprice_is_enabled" label="Enable Base Price" type="select" half="true">
                <option id="" label="If there is an amount"/>
                <option id="1" label="Yes"/>
                <option id="0" label="No"/>
            </field>
            <field id="baseprice_result" label="At the saved regular price" type="static" if="baseprice_result"/>
        </fieldset>
    </form>

    <grid id="baseprice/unit" title="Base Price Units" resource="Vitrine_BasePrice::units"
          provider="Vitrine\BasePrice\Model\Adminhtml\Units" sort="position">
        <column id="name" label="Name" searchable="true"/>
        <column id="referenceLabel" label="Reference Unit" searchable="true"/>
        <column id="isActive" label="Status" type="select" editable="true" source="Magento\Backend\Model\Source\Status"/>
        <column id="rate" label="Rate" type="decimal" editable="true"/>
        <column id="referenceAmount" label="Reference Amount" type="decimal" editable="true"/>
        <column id="position" label="Position" type="integer" editable="true"/>
        <column id="id" label="ID" type="integer"/>
        <action id="delete" label="Delete" confirm="Delete the selected records (%1)? This cannot be undone." done="Records deleted: %1."/>
    </grid>

    <form id="baseprice/unit" title="%name" newTitle="Add New Unit" resource="Vitrine_BasePrice::units"
          provider="Vitrine\BasePrice\Model\Adminhtml\Units">
        <fieldset id="main">
            <field id="name" label="Name" required="true" maxLength="64" half="true" note="As fluid ounce."/>
            <field id="referenceLabel" label="Reference Unit" required="true" maxLength="64" half="true" note="As litre."/>
            <field id="rate" label="Rate" type="decimal" min="0" required="true" half="true" note="How many make one reference unit."/>
            <field id="referenceAmount" label="Reference Amount" type="decimal" min="0" default="1" required="true" half="true"
                   note="For how many reference units the price is shown."/>
        </fieldset>
        <fieldset id="publishing" label="Publishing" aside="true">
            <field id="isActive" label="Active" type="checkbox" default="1"/>
            <field id="position" label="Position" type="integer" min="0" default="100" required="true"/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this record? This cannot be undone." done="Records deleted: %1."/>
    </form>
</config>
