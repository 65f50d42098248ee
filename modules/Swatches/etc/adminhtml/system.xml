<?xml version="1.0"?>
<config>
    <system>
        <section id="catalog">
            <group id="frontend">
                <field id="show_swatches_in_product_list" type="select" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show Swatches in Lists</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
            </group>
        </section>
    </system>
</config>
