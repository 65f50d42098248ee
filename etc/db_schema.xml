<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="core_config_data" comment="Settings made with config:set">
        <column xsi:type="varchar" name="scope" length="8" nullable="false"/>
        <column xsi:type="varchar" name="scope_code" length="64" nullable="false"/>
        <column xsi:type="varchar" name="path" length="255" nullable="false"/>
        <column xsi:type="text" name="value" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="scope"/>
            <column name="scope_code"/>
            <column name="path"/>
        </constraint>
    </table>
    <table name="core_flag" comment="Generated secrets and other facts that all servers share">
        <column xsi:type="varchar" name="name" length="255" nullable="false"/>
        <column xsi:type="text" name="value" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="name"/>
        </constraint>
    </table>
    <table name="core_attempt" comment="Recent failed guesses, by a hash of what was guessed and from where">
        <column xsi:type="varchar" name="subject" length="64" nullable="false"/>
        <column xsi:type="int" name="attempts" nullable="false"/>
        <column xsi:type="bigint" name="ends_at" nullable="false" comment="In seconds since 1970"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="subject"/>
        </constraint>
        <index referenceId="ENDS_AT">
            <column name="ends_at"/>
        </index>
    </table>
    <table name="patch_list" comment="The data patches that have run">
        <column xsi:type="varchar" name="patch_name" length="1024" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="patch_name"/>
        </constraint>
    </table>
    <table name="cache_tag" comment="When each cache tag was last invalidated">
        <column xsi:type="varchar" name="tag" length="255" nullable="false"/>
        <column xsi:type="int" name="version" nullable="false"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="tag"/>
        </constraint>
        <index referenceId="CACHE_TAG_VERSION">
            <column name="version"/>
        </index>
    </table>
</schema>
