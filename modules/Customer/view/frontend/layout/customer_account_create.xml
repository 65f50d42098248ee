<?xml version="1.0"?>
<page layout="1column">
    <update handle="customer_head_blocks"/>
    <head>
        <title>Create an Account</title>
    </head>
    <body>
        <attribute name="class" value="customer-entrance"/>
        <referenceContainer name="content">
            <block name="customer_form_register" cacheable="false" class="Magento\Customer\Block\Form" template="Magento_Customer::form/register.phtml">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
