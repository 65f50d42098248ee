<?xml version="1.0"?>
<config>
    <system>
        <section id="carriers" translate="label" sortOrder="430" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Delivery Methods</label>
            <tab>sales</tab>
            <resource>Magento_Shipping::carriers</resource>
        </section>
    </system>
</config>
