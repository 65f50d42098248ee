<?xml version="1.0"?>
<page>
    <update handle="customer_account"/>
    <head>
        <title>Add New Address</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block name="customer_address_edit" cacheable="false" class="Magento\Customer\Block\Address\Edit" template="Magento_Customer::address/edit.phtml">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
