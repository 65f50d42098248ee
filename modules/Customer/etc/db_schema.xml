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
</schema>
