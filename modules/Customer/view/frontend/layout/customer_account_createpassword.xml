<?xml version="1.0"?>
<page layout="1column">
    <update handle="customer_head_blocks"/>
    <head>
        <title>Set a new password</title>
    </head>
    <body>
        <attribute name="class" value="customer-entrance"/>
        <referenceContainer name="content">
            <block name="resetPassword" cacheable="false" class="Magento\Customer\Block\Form" template="Magento_Customer::form/resetforgottenpassword.phtml">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
