<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="quote" comment="Carts: what was chosen, never what it costs">
        <column xsi:type="varchar" name="token" length="32" nullable="false"/>
        <column xsi:type="varchar" name="website" length="64" nullable="false"/>
        <column xsi:type="mediumtext" name="contents" nullable="false" comment="JSON, so that a cart is one read"/>
        <column xsi:type="int" name="version" nullable="false" comment="Counts changes, to detect concurrent ones"/>
        <column xsi:type="bigint" name="expires_at" nullable="false" comment="Seconds since 1970"/>
        <column xsi:type="int" name="customer_id" nullable="true"/>
        <constraint xsi:type="foreign" referenceId="QUOTE_CUSTOMER_ID" table="quote" column="customer_id"
                    referenceTable="customer_entity" referenceColumn="entity_id" onDelete="CASCADE"/>
        <index referenceId="QUOTE_CUSTOMER">
            <column name="customer_id"/>
        </index>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="token"/>
        </constraint>
        <index referenceId="QUOTE_EXPIRES_AT" indexType="btree">
            <column name="expires_at"/>
        </index>
    </table>
</schema>
