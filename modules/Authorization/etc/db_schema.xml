<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="authorization_role" comment="What a group of admin users may do">
        <column xsi:type="int" name="role_id" identity="true" nullable="false"/>
        <column xsi:type="varchar" name="name" length="255" nullable="false"/>
        <column xsi:type="text" name="resources" nullable="false" comment="A JSON list of acl.xml ids"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="role_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="NAME">
            <column name="name"/>
        </constraint>
    </table>
</schema>
