<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Magento\Email\Model\Sender">
        <arguments>
            <argument name="composers" xsi:type="array">
                <item name="customer_email_password" xsi:type="string">Magento\Customer\Model\PasswordMail</item>
            </argument>
        </arguments>
    </type>
</config>
