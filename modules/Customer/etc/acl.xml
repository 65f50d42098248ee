<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Customer::customer" title="Customers" sortOrder="40">
                    <resource id="Magento_Customer::manage" title="All Customers" sortOrder="10"/>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
