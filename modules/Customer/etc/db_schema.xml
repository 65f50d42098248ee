<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="customer_group" comment="Empty while the standard groups apply">
        <column xsi:type="int" name="customer_group_id" nullable="false"/>
        <column xsi:type="varchar" name="code" length="255" nullable="false"/>
        <column xsi:type="int" name="tax_class_id" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="customer_group_id"/>
        </constraint>
    </table>
    <table name="customer_entity" comment="One account serves every website">
        <column xsi:type="int" name="entity_id" identity="true" nullable="false"/>
        <column xsi:type="varchar" name="email" length="255" nullable="false" comment="In small letters"/>
        <column xsi:type="varchar" name="firstname" length="255" nullable="false"/>
        <column xsi:type="varchar" name="lastname" length="255" nullable="false"/>
        <column xsi:type="int" name="group_id" nullable="false"/>
        <column xsi:type="varchar" name="store_code" length="64" nullable="false" comment="Where the account was made"/>
        <column xsi:type="varchar" name="password_hash" length="255" nullable="true"/>
        <column xsi:type="int" name="failures" nullable="false" default="0" comment="Wrong passwords in a row"/>
        <column xsi:type="bigint" name="failures_end_at" nullable="false" default="0" comment="When they are forgotten, in milliseconds since 1970"/>
        <column xsi:type="timestamp" name="created_at" nullable="false" default="CURRENT_TIMESTAMP"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="entity_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="EMAIL">
            <column name="email"/>
        </constraint>
    </table>
    <table name="customer_address_entity">
        <column xsi:type="int" name="entity_id" identity="true" nullable="false"/>
        <column xsi:type="int" name="parent_id" nullable="false"/>
        <column xsi:type="text" name="address" nullable="false" comment="JSON"/>
        <column xsi:type="smallint" name="is_default_billing" nullable="false"/>
        <column xsi:type="smallint" name="is_default_shipping" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="entity_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="CUSTOMER_ADDRESS_PARENT_ID" table="customer_address_entity" column="parent_id"
                    referenceTable="customer_entity" referenceColumn="entity_id" onDelete="CASCADE"/>
        <index referenceId="PARENT">
            <column name="parent_id"/>
        </index>
    </table>
    <table name="customer_token" comment="Sessions and password links. Only their hashes are kept">
        <column xsi:type="varchar" name="token_hash" length="64" nullable="false"/>
        <column xsi:type="int" name="customer_id" nullable="false"/>
        <column xsi:type="varchar" name="purpose" length="32" nullable="false"/>
        <column xsi:type="bigint" name="issued_at" nullable="false" comment="Milliseconds since 1970"/>
        <column xsi:type="bigint" name="expires_at" nullable="false" comment="Milliseconds since 1970"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="token_hash"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="CUSTOMER_TOKEN_CUSTOMER_ID" table="customer_token" column="customer_id"
                    referenceTable="customer_entity" referenceColumn="entity_id" onDelete="CASCADE"/>
        <index referenceId="CUSTOMER">
            <column name="customer_id"/>
        </index>
        <index referenceId="EXPIRES_AT">
            <column name="expires_at"/>
        </index>
    </table>
</schema>
