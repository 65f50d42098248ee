<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Backend::marketing">
                    <resource id="Magento_CatalogRule::promo_catalog" title="Catalog Price Rules" sortOrder="10"/>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
