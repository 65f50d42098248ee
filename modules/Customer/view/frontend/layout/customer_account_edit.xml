<?xml version="1.0"?>
<page>
    <update handle="customer_account"/>
    <head>
        <title>Account Information</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block name="customer_edit" cacheable="false" class="Magento\Customer\Block\Form" template="Magento_Customer::form/edit.phtml">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
