<?xml version="1.0"?>
<config>
    <system>
        <section id="payment">
            <group id="banktransfer" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Bank Transfer</label>
                <field id="active" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1">
                    <label>Enabled</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="title" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title</label>
                    <validate>required-entry</validate>
                </field>
                <field id="instructions" type="textarea" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Instructions</label>
                </field>
                <field id="min_order_total" type="text" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1">
                    <label>Lowest Order Total</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="max_order_total" type="text" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1">
                    <label>Highest Order Total</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="allowspecific" type="select" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1">
                    <label>Only in Some Countries</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="specificcountry" type="multiselect" translate="label" sortOrder="70" showInDefault="1" showInWebsite="1">
                    <label>Countries</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="sort_order" type="text" translate="label" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Position</label>
                    <validate>validate-digits</validate>
                </field>
            </group>
            <group id="checkmo" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Check or Money Order</label>
                <field id="active" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1">
                    <label>Enabled</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="title" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title</label>
                    <validate>required-entry</validate>
                </field>
                <field id="payable_to" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Payable To</label>
                </field>
                <field id="mailing_address" type="textarea" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Send It To</label>
                </field>
                <field id="min_order_total" type="text" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1">
                    <label>Lowest Order Total</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="max_order_total" type="text" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1">
                    <label>Highest Order Total</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="allowspecific" type="select" translate="label" sortOrder="70" showInDefault="1" showInWebsite="1">
                    <label>Only in Some Countries</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="specificcountry" type="multiselect" translate="label" sortOrder="80" showInDefault="1" showInWebsite="1">
                    <label>Countries</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="sort_order" type="text" translate="label" sortOrder="90" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Position</label>
                    <validate>validate-digits</validate>
                </field>
            </group>
            <group id="cashondelivery" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Cash on Delivery</label>
                <field id="active" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1">
                    <label>Enabled</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="title" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title</label>
                    <validate>required-entry</validate>
                </field>
                <field id="instructions" type="textarea" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Instructions</label>
                </field>
                <field id="min_order_total" type="text" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1">
                    <label>Lowest Order Total</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="max_order_total" type="text" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1">
                    <label>Highest Order Total</label>
                    <validate>validate-zero-or-greater</validate>
                </field>
                <field id="allowspecific" type="select" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1">
                    <label>Only in Some Countries</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
                <field id="specificcountry" type="multiselect" translate="label" sortOrder="70" showInDefault="1" showInWebsite="1">
                    <label>Countries</label>
                    <source_model>Magento\Directory\Model\Config\Source\Country</source_model>
                </field>
                <field id="sort_order" type="text" translate="label" sortOrder="80" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Position</label>
                    <validate>validate-digits</validate>
                </field>
            </group>
        </section>
    </system>
</config>
