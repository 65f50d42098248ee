<?xml version="1.0"?>
<page>
    <update handle="customer_account"/>
    <head>
        <title>Address Book</title>
    </head>
    <body>
        <referenceContainer name="content">
            <block name="address_book" class="Magento\Customer\Block\Account\Dashboard" template="Magento_Customer::address/book.phtml"/>
        </referenceContainer>
    </body>
</page>
