<?xml version="1.0"?>
<config>
    <system>
        <tab id="general" translate="label" sortOrder="100">
            <label>General</label>
        </tab>
        <tab id="catalog" translate="label" sortOrder="200">
            <label>Catalog</label>
        </tab>
        <tab id="customer" translate="label" sortOrder="300">
            <label>Customers</label>
        </tab>
        <tab id="sales" translate="label" sortOrder="400">
            <label>Sales</label>
        </tab>
        <tab id="advanced" translate="label" sortOrder="900">
            <label>Advanced</label>
        </tab>
        <section id="general" translate="label" sortOrder="110" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>General</label>
            <tab>general</tab>
            <resource>Magento_Config::config_general</resource>
            <group id="locale" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Language and Time</label>
                <field id="code" type="select" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Locale</label>
                    <comment>In production, deploy the static content for it first.</comment>
                    <source_model>Magento\Config\Model\Config\Source\Locale</source_model>
                </field>
                <field id="timezone" type="select" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Time Zone</label>
                    <source_model>Magento\Config\Model\Config\Source\Locale\Timezone</source_model>
                </field>
            </group>
        </section>
        <section id="web" translate="label" sortOrder="120" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Web</label>
            <tab>general</tab>
            <resource>Magento_Config::web</resource>
        </section>
        <section id="currency" translate="label" sortOrder="130" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Currency</label>
            <tab>general</tab>
            <resource>Magento_Config::currency</resource>
            <group id="options" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Currency</label>
                <field id="base" type="select" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Currency of Prices</label>
                    <comment>Nothing is converted: prices keep their numbers.</comment>
                    <source_model>Magento\Config\Model\Config\Source\Locale\Currency</source_model>
                </field>
            </group>
        </section>
        <section id="design" translate="label" sortOrder="140" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Design</label>
            <tab>general</tab>
            <resource>Magento_Config::config_design</resource>
            <group id="theme" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Theme</label>
                <field id="theme_id" type="select" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Theme</label>
                    <comment>In production, deploy the static content for it first.</comment>
                    <source_model>Magento\Config\Model\Config\Source\Theme</source_model>
                </field>
            </group>
        </section>
        <section id="admin" translate="label" sortOrder="910" showInDefault="1">
            <label>Admin</label>
            <tab>advanced</tab>
            <resource>Magento_Config::config_admin</resource>
        </section>
        <section id="system" translate="label" sortOrder="920" showInDefault="1">
            <label>System</label>
            <tab>advanced</tab>
            <resource>Magento_Config::config_system</resource>
            <group id="full_page_cache" translate="label" sortOrder="10" showInDefault="1">
                <label>Page Cache</label>
                <field id="ttl" type="text" translate="label comment" sortOrder="10" showInDefault="1">
                    <label>Longest Lifetime (Seconds)</label>
                    <comment>A day if empty. Changes show at once in any case.</comment>
                    <validate>digits-range-1-31536000</validate>
                </field>
            </group>
        </section>
    </system>
</config>
