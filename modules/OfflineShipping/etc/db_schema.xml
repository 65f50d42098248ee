<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="shipping_tablerate" comment="A place of * matches any; amounts are decimal text">
        <column xsi:type="varchar" name="website" length="64" nullable="false"/>
        <column xsi:type="varchar" name="country" length="2" nullable="false"/>
        <column xsi:type="varchar" name="postcode" length="16" nullable="false"/>
        <column xsi:type="varchar" name="region" length="255" nullable="false"/>
        <column xsi:type="varchar" name="threshold" length="32" nullable="false"/>
        <column xsi:type="varchar" name="measure" length="8" nullable="false" comment="What the threshold is of: weight, value or qty"/>
        <column xsi:type="varchar" name="price" length="32" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="website"/>
            <column name="country"/>
            <column name="postcode"/>
            <column name="region"/>
            <column name="threshold"/>
        </constraint>
    </table>
</schema>
