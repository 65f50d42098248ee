<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="baseprice_unit" comment="Units that add to the standard ones, or replace them">
        <column xsi:type="int" name="unit_id" nullable="false"/>
        <column xsi:type="text" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="unit_id"/>
        </constraint>
    </table>
</schema>
