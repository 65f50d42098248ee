<?xml version="1.0"?>
<config>
    <system>
        <section id="payment" translate="label" sortOrder="440" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Payment Methods</label>
            <tab>sales</tab>
            <resource>Magento_Payment::payment</resource>
        </section>
    </system>
</config>
