<?xml version="1.0"?>
<config translateAll="title">
    <menu>
        <add id="Magento_Catalog::catalog" title="Catalog" icon="tag" sortOrder="30"/>
        <add id="Magento_Catalog::catalog_products" title="Products" parent="Magento_Catalog::catalog" sortOrder="10"
             action="catalog/product" resource="Magento_Catalog::products"/>
        <add id="Magento_Catalog::catalog_categories" title="Categories" parent="Magento_Catalog::catalog" sortOrder="20"
             action="catalog/category" resource="Magento_Catalog::categories"/>
    </menu>
</config>
