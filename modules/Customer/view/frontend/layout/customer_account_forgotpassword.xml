<?xml version="1.0"?>
<page layout="1column">
    <update handle="customer_head_blocks"/>
    <head>
        <title>Forgot your password?</title>
    </head>
    <body>
        <attribute name="class" value="customer-entrance"/>
        <referenceContainer name="content">
            <block name="forgotPassword" cacheable="false" class="Magento\Customer\Block\Form" template="Magento_Customer::form/forgotpassword.phtml">
                <container name="form.additional.info"/>
            </block>
        </referenceContainer>
    </body>
</page>
