<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="admin_user">
        <column xsi:type="int" name="user_id" identity="true" nullable="false"/>
        <column xsi:type="varchar" name="username" length="255" nullable="false" comment="In small letters"/>
        <column xsi:type="varchar" name="email" length="255" nullable="false"/>
        <column xsi:type="varchar" name="firstname" length="255" nullable="false"/>
        <column xsi:type="varchar" name="lastname" length="255" nullable="false"/>
        <column xsi:type="varchar" name="password_hash" length="255" nullable="false"/>
        <column xsi:type="smallint" name="is_active" nullable="false"/>
        <column xsi:type="int" name="role_id" nullable="true"/>
        <column xsi:type="int" name="failures" nullable="false" comment="Wrong passwords in a row"/>
        <column xsi:type="bigint" name="failures_end_at" nullable="false" comment="When they are forgotten, in milliseconds since 1970"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="user_id"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="USERNAME">
            <column name="username"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="ADMIN_USER_ROLE_ID" table="admin_user" column="role_id"
                    referenceTable="authorization_role" referenceColumn="role_id" onDelete="SET NULL"/>
    </table>
    <table name="admin_user_token" comment="API tokens and sessions. Only their hashes are kept">
        <column xsi:type="varchar" name="token_hash" length="64" nullable="false"/>
        <column xsi:type="int" name="user_id" nullable="false"/>
        <column xsi:type="varchar" name="purpose" length="32" nullable="false"/>
        <column xsi:type="bigint" name="expires_at" nullable="false" comment="Milliseconds since 1970"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="token_hash"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="ADMIN_USER_TOKEN_USER_ID" table="admin_user_token" column="user_id"
                    referenceTable="admin_user" referenceColumn="user_id" onDelete="CASCADE"/>
    </table>
</schema>
