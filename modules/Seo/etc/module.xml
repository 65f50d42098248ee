<?xml version="1.0"?>
<config>
    <module name="Vitrine_Seo">
        <sequence>
            <module name="Magento_Store"/>
            <module name="Magento_Theme"/>
            <module name="Magento_Catalog"/>
        </sequence>
    </module>
</config>
