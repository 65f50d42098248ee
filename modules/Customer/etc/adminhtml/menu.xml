<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_Customer::customer" title="Customers" icon="person" sortOrder="40"
             action="customer/index" resource="Magento_Customer::manage"/>
    </menu>
</config>
