<?xml version="1.0"?>
<config>
    <router id="admin">
        <route id="transfer" frontName="transfer">
            <module name="Magento_CatalogImportExport"/>
        </route>
    </router>
</config>
