<?xml version="1.0"?>
<config>
    <module name="Magento_CmsGraphQl">
        <sequence>
            <module name="Magento_GraphQl"/>
            <module name="Magento_UrlRewriteGraphQl"/>
            <module name="Magento_Cms"/>
        </sequence>
    </module>
</config>
