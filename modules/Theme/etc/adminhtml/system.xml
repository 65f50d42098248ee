<?xml version="1.0"?>
<config translateAll="label">
    <system>
        <section id="design">
            <group id="header" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Header</label>
                <field id="welcome" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Welcome Text</label>
                </field>
                <field id="logo_src" type="text" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Logo</label>
                    <comment>A path below pub/media.</comment>
                </field>
                <field id="logo_alt" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Logo Text</label>
                </field>
                <field id="logo_width" type="text" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Logo Width</label>
                    <validate>digits-range-1-2000</validate>
                </field>
                <field id="logo_height" type="text" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Logo Height</label>
                    <validate>digits-range-1-2000</validate>
                </field>
            </group>
            <group id="footer" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Footer</label>
                <field id="about" type="textarea" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>About the Shop</label>
                </field>
                <field id="copyright" type="text" translate="label comment" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Copyright</label>
                    <comment>{YYYY} stands for the year.</comment>
                </field>
            </group>
            <group id="head" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Page Titles</label>
                <field id="default_title" type="text" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Default Title</label>
                </field>
                <field id="title_prefix" type="text" translate="label" sortOrder="20" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title Prefix</label>
                </field>
                <field id="title_suffix" type="text" translate="label" sortOrder="30" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Title Suffix</label>
                </field>
                <field id="default_description" type="textarea" translate="label" sortOrder="40" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Default Description</label>
                </field>
                <field id="shortcut_icon" type="text" translate="label comment" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Browser Icon</label>
                    <comment>A path below pub/media.</comment>
                </field>
                <field id="demonotice" type="select" translate="label" sortOrder="60" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Show the Demo Notice</label>
                    <source_model>Magento\Config\Model\Config\Source\Yesno</source_model>
                </field>
            </group>
            <group id="search_engine_robots" translate="label" sortOrder="50" showInDefault="1" showInWebsite="1" showInStore="1">
                <label>Search Engines</label>
                <field id="default_robots" type="select" translate="label" sortOrder="10" showInDefault="1" showInWebsite="1" showInStore="1">
                    <label>Robots May</label>
                    <option id="INDEX,FOLLOW" label="Index pages and follow links"/>
                    <option id="NOINDEX,FOLLOW" label="Only follow links"/>
                    <option id="INDEX,NOFOLLOW" label="Only index pages"/>
                    <option id="NOINDEX,NOFOLLOW" label="Do neither"/>
                </field>
            </group>
        </section>
    </system>
</config>
