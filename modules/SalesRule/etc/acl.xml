<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Backend::marketing">
                    <resource id="Magento_SalesRule::quote" title="Cart Price Rules" sortOrder="20"/>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
