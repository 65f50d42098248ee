<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="price_history" comment="Guests' final prices as entered, each valid until the next; scheduled ones too">
        <column xsi:type="int" name="product_id" nullable="false"/>
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="int" name="owner_id" nullable="false" comment="The configurable product of a variant, else the product; 0 if imported"/>
        <column xsi:type="bigint" name="valid_from" nullable="false"/>
        <column xsi:type="varchar" name="price" length="64" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="product_id"/>
            <column name="store_code"/>
            <column name="owner_id"/>
            <column name="valid_from"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="PRICE_HISTORY_PRODUCT_ID" table="price_history" column="product_id"
                    referenceTable="catalog_product" referenceColumn="product_id" onDelete="CASCADE"/>
    </table>
</schema>
