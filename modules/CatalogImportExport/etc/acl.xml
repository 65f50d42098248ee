<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Backend::system">
                    <resource id="Magento_ImportExport::import" title="Import" sortOrder="10"/>
                    <resource id="Magento_ImportExport::export" title="Export" sortOrder="20"/>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
