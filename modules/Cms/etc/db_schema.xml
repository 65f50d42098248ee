<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="cms_content" comment="One JSON document for each page and block, store views included">
        <column xsi:type="int" name="content_id" identity="true" nullable="false"/>
        <column xsi:type="varchar" name="kind" length="16" nullable="false"/>
        <column xsi:type="varchar" name="identifier" length="255" nullable="false"/>
        <column xsi:type="mediumtext" name="data" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="content_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="IDENTIFIER">
            <column name="kind"/>
            <column name="identifier"/>
        </constraint>
    </table>
</schema>
