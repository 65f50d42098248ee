<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="url_rewrite" comment="Friendly addresses; the target of a redirect is another request path">
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="varchar" name="request_path" length="1024" nullable="false"/>
        <column xsi:type="varchar" name="target_path" length="1024" nullable="false"/>
        <column xsi:type="smallint" name="is_redirect" nullable="false"/>
        <column xsi:type="varchar" name="entity_type" length="32" nullable="false"/>
        <column xsi:type="int" name="entity_id" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="store_code"/>
            <column name="request_path"/>
        </constraint>
        <index referenceId="ENTITY">
            <column name="entity_type"/>
            <column name="entity_id"/>
            <column name="store_code"/>
        </index>
    </table>
</schema>
