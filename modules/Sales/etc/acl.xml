<?xml version="1.0"?>
<config>
    <acl>
        <resources>
            <resource id="Magento_Backend::admin">
                <resource id="Magento_Sales::sales" title="Sales" sortOrder="20">
                    <resource id="Magento_Sales::sales_order" title="Orders" sortOrder="10">
                        <resource id="Magento_Sales::actions_view" title="View" sortOrder="10"/>
                        <resource id="Magento_Sales::invoice" title="Invoice" sortOrder="20"/>
                        <resource id="Magento_Sales::ship" title="Ship" sortOrder="30"/>
                        <resource id="Magento_Sales::cancel" title="Cancel" sortOrder="40"/>
                        <resource id="Magento_Sales::creditmemo" title="Refund" sortOrder="50"/>
                        <resource id="Magento_Sales::comment" title="Comment" sortOrder="60"/>
                    </resource>
                </resource>
            </resource>
        </resources>
    </acl>
</config>
