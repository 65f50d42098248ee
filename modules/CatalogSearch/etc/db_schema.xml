<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="catalogsearch_posting" comment="The products that have a term, for each range of ids. Terms are bytes, which every database orders alike">
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="varbinary" name="term" nullable="false"/>
        <column xsi:type="int" name="segment" nullable="false"/>
        <column xsi:type="blob" name="postings" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="store_code"/>
            <column name="term"/>
            <column name="segment"/>
        </constraint>
    </table>
    <table name="catalogsearch_document" comment="The terms under which each product is filed, so that a change rewrites only those that differ">
        <column xsi:type="varchar" name="store_code" length="64" nullable="false"/>
        <column xsi:type="int" name="product_id" nullable="false"/>
        <column xsi:type="mediumtext" name="terms" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="store_code"/>
            <column name="product_id"/>
        </constraint>
    </table>
</schema>
