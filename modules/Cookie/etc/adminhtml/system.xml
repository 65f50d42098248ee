<?xml version="1.0"?>
<config>
    <system>
        <section id="web">
            <group id="cookie" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Cookies</label>
                <field id="cookie_restriction" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show the Cookie Notice</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="cookie_restriction_lifetime" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Remember Consent (Seconds)</label>
                    <validate>required-entry digits-range-1-34560000</validate>
                </field>
            </group>
        </section>
    </system>
</config>
