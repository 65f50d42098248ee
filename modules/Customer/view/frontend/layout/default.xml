<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="content">
            <block name="customer.section.config" class="Magento\Customer\Block\SectionConfig" template="Magento_Customer::js/section-config.phtml"/>
            <block name="customer.customer.data" template="Magento_Customer::js/customer-data.phtml"/>
        </referenceContainer>
        <referenceContainer name="page.messages">
            <block name="customer.messages" template="Magento_Customer::messages.phtml" after="-"/>
        </referenceContainer>
    </body>
</page>
