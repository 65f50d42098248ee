<?xml version="1.0"?>
<config translateAll="label note">
    <form id="catalog/product">
        <fieldset id="prices">
            <field id="bundleSpecialPrice" label="Special Price, in % of the Price" type="decimal" min="0" max="100"
                   scoped="true" half="true" sortOrder="20" if="is_bundle"/>
        </fieldset>
        <fieldset id="bundle" label="Bundle" sortOrder="35" if="is_bundle">
            <field id="bundlePriceType" label="Its price is" type="select" required="true">
                <option id="dynamic" label="The sum of the chosen products’ own prices"/>
                <option id="fixed" label="The price above, plus the surcharges"/>
            </field>
            <field id="bundleOptions" label="Choices" editor="Magento\Bundle\Model\Adminhtml\Selections"
                   note="Rows with the same title form one choice, of the first row’s kind."/>
        </fieldset>
    </form>
</config>
