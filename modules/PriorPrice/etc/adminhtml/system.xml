<?xml version="1.0"?>
<config>
    <system>
        <section id="catalog">
            <group id="prior_price" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Prior Price</label>
                <field id="enabled" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>State the Lowest Price of 30 Days Beside a Reduction</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
            </group>
        </section>
    </system>
</config>
