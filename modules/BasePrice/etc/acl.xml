<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Catalog::catalog">
                    <resource id="Vitrine_BasePrice::units" title="Base Price Units" sortOrder="50"/>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
