<?xml version="1.0"?>
<config translateAll="label">
    <system>
        <section id="catalog" translate="label" sortOrder="210" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Catalog</label>
            <tab>catalog</tab>
            <resource>Magento_Catalog::config_catalog</resource>
            <group id="frontend" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Product Lists</label>
                <field id="grid_per_page" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Products per Page</label>
                    <validate>required-entry digits-range-1-200</validate>
                </field>
                <field id="grid_per_page_values" type="text" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Page Sizes on Offer</label>
                    <comment>Separated by commas.</comment>
                    <backend_model>Magento\Catalog\Model\Config\Backend\PageSizes</backend_model>
                </field>
                <field id="default_sort_by" type="select" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Sort By</label>
                    <option id="position" label="Position"/>
                    <option id="name" label="Name"/>
                    <option id="price" label="Price"/>
                </field>
            </group>
            <group id="navigation" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Menu</label>
                <field id="max_depth" type="text" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Levels of Categories</label>
                    <comment>All if empty.</comment>
                    <validate>digits-range-0-20</validate>
                </field>
            </group>
            <group id="seo" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Addresses and Search Engines</label>
                <field id="product_url_suffix" type="text" translate="label comment" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Product URL Suffix</label>
                    <comment>Changing it changes every such address.</comment>
                    <backend_model>Magento\Catalog\Model\Config\Backend\UrlSuffix</backend_model>
                </field>
                <field id="category_url_suffix" type="text" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Category URL Suffix</label>
                    <comment>Changing it changes every such address.</comment>
                    <backend_model>Magento\Catalog\Model\Config\Backend\UrlSuffix</backend_model>
                </field>
            </group>
        </section>
        <section id="cataloginventory" translate="label" sortOrder="220" showInDefault="1" showInWebsite="1" showInStore="1">
            <label>Inventory</label>
            <tab>catalog</tab>
            <resource>Magento_Catalog::config_inventory</resource>
            <group id="options" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Stock</label>
                <field id="show_out_of_stock" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>List Sold-Out Products</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
            </group>
        </section>
    </system>
</config>
