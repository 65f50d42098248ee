<?xml version="1.0"?>
<config>
    <module name="Magento_Cron"/>
</config>
