<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="catalog_product" comment="One JSON document a product; sku_key is the SKU in small letters">
        <column xsi:type="int" name="product_id" identity="true" nullable="false"/>
        <column xsi:type="varchar" name="sku_key" length="255" nullable="false"/>
        <column xsi:type="varchar" name="type" length="32" nullable="false"/>
        <column xsi:type="mediumtext" name="data" nullable="false"/>
        <column xsi:type="mediumtext" name="extra" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="product_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="SKU">
            <column name="sku_key"/>
        </constraint>
    </table>
    <table name="catalog_product_store" comment="The values in which a store view differs">
        <column xsi:type="int" name="product_id" nullable="false"/>
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="mediumtext" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="product_id"/>
            <column name="store_code"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="CATALOG_PRODUCT_STORE_PRODUCT_ID" table="catalog_product_store" column="product_id"
                    referenceTable="catalog_product" referenceColumn="product_id" onDelete="CASCADE"/>
    </table>
    <table name="catalog_product_link" comment="The SKUs that a product names, as children or as suggestions">
        <column xsi:type="int" name="product_id" nullable="false"/>
        <column xsi:type="varchar" name="linked_sku_key" length="255" nullable="false"/>
        <column xsi:type="smallint" name="is_child" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="product_id"/>
            <column name="linked_sku_key"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="CATALOG_PRODUCT_LINK_PRODUCT_ID" table="catalog_product_link" column="product_id"
                    referenceTable="catalog_product" referenceColumn="product_id" onDelete="CASCADE"/>
        <index referenceId="LINKED">
            <column name="linked_sku_key"/>
            <column name="is_child"/>
            <column name="product_id"/>
        </index>
    </table>
    <table name="catalog_category" comment="One JSON document a category, store views included">
        <column xsi:type="int" name="category_id" identity="true" nullable="false"/>
        <column xsi:type="mediumtext" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="category_id"/>
        </constraint>
    </table>
    <table name="catalog_category_product" comment="Direct membership of categories">
        <column xsi:type="int" name="product_id" nullable="false"/>
        <column xsi:type="int" name="category_id" nullable="false"/>
        <column xsi:type="int" name="position" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="product_id"/>
            <column name="category_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="CATALOG_CATEGORY_PRODUCT_PRODUCT_ID" table="catalog_category_product" column="product_id"
                    referenceTable="catalog_product" referenceColumn="product_id" onDelete="CASCADE"/>
        <constraint xsi:type="foreign" referenceId="CATALOG_CATEGORY_PRODUCT_CATEGORY_ID" table="catalog_category_product" column="category_id"
                    referenceTable="catalog_category" referenceColumn="category_id" onDelete="CASCADE"/>
        <index referenceId="CATEGORY">
            <column name="category_id"/>
        </index>
    </table>
    <table name="catalog_attribute" comment="Labels and flags of the attributes that products use">
        <column xsi:type="int" name="attribute_id" identity="true" nullable="false"/>
        <column xsi:type="varchar" name="code" length="64" nullable="false"/>
        <column xsi:type="text" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="attribute_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="CODE">
            <column name="code"/>
        </constraint>
    </table>
    <table name="catalog_attribute_option" comment="Values that need an id, a label, a swatch or a place">
        <column xsi:type="int" name="option_id" identity="true" nullable="false"/>
        <column xsi:type="int" name="attribute_id" nullable="false"/>
        <column xsi:type="varchar" name="value" length="255" nullable="false"/>
        <column xsi:type="text" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="option_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="VALUE">
            <column name="attribute_id"/>
            <column name="value"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="CATALOG_ATTRIBUTE_OPTION_ATTRIBUTE_ID" table="catalog_attribute_option" column="attribute_id"
                    referenceTable="catalog_attribute" referenceColumn="attribute_id" onDelete="CASCADE"/>
    </table>
    <table name="catalog_index_segment" comment="The listing and price indexes: one JSON document for each range of product ids">
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="varchar" name="name" length="32" nullable="false"/>
        <column xsi:type="int" name="segment" nullable="false"/>
        <column xsi:type="varchar" name="revision" length="32" nullable="false"/>
        <column xsi:type="longtext" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="store_code"/>
            <column name="name"/>
            <column name="segment"/>
        </constraint>
    </table>
    <table name="catalog_index_state" comment="The settings under which each store was indexed">
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="text" name="settings" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="store_code"/>
        </constraint>
    </table>
    <table name="catalog_price_index_state" comment="The terms under which each store and group was indexed">
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="int" name="customer_group_id" nullable="false"/>
        <column xsi:type="varchar" name="fingerprint" length="64" nullable="false"/>
        <column xsi:type="bigint" name="valid_to" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="store_code"/>
            <column name="customer_group_id"/>
        </constraint>
    </table>
</schema>
