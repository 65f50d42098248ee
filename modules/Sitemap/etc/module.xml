<?xml version="1.0"?>
<config>
    <module name="Magento_Sitemap">
        <sequence>
            <module name="Magento_Store"/>
            <module name="Magento_UrlRewrite"/>
            <module name="Magento_Catalog"/>
        </sequence>
    </module>
</config>
