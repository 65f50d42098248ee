<?xml version="1.0"?>
<config>
    <module name="Magento_UrlRewriteGraphQl">
        <sequence>
            <module name="Magento_GraphQl"/>
            <module name="Magento_UrlRewrite"/>
        </sequence>
    </module>
</config>
