<?xml version="1.0"?>
<config translateAll="label note">
    <form id="catalog/product">
        <fieldset id="variants" label="Variants" sortOrder="35" if="is_configurable" template="Magento_ConfigurableProduct::variants.phtml"
                  note="Each variant is a product with its own price and stock.">
            <field id="variants" label="SKUs" type="textarea" half="true" note="One SKU on each line."/>
            <field id="axes" label="They differ in" type="textarea" maxLength="1000" half="true" note="One attribute code on each line, as color."/>
        </fieldset>
    </form>
</config>
