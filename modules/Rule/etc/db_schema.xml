<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="rule_section" comment="One JSON document for each kind of rule, since they are read and replaced whole">
        <column xsi:type="varchar" name="name" length="64" nullable="false"/>
        <column xsi:type="longtext" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="name"/>
        </constraint>
    </table>
</schema>
