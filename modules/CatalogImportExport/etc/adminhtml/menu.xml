<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_ImportExport::import" title="Import" parent="Magento_Backend::system" sortOrder="10"
             action="transfer/import" resource="Magento_ImportExport::import"/>
        <add id="Magento_ImportExport::export" title="Export" parent="Magento_Backend::system" sortOrder="20"
             action="transfer/export" resource="Magento_ImportExport::export"/>
    </menu>
</config>
