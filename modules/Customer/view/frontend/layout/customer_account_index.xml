<?xml version="1.0"?>
<page>
    <update handle="customer_account"/>
    <head>
        <title>My Account</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block name="customer_account_dashboard_info" class="Magento\Customer\Block\Account\Dashboard" template="Magento_Customer::account/dashboard/info.phtml"/>
            <block name="customer_account_dashboard_address" class="Magento\Customer\Block\Account\Dashboard" template="Magento_Customer::account/dashboard/address.phtml"/>
        </referenceContainer>
    </body>
</page>
