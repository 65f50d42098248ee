<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="queue_message" comment="Messages that wait for a consumer, for the broker or for their time, and dead letters">
        <column xsi:type="bigint" name="row_id" identity="true"/>
        <column xsi:type="varchar" name="message_id" length="255" nullable="false"/>
        <column xsi:type="varchar" name="topic" length="255" nullable="false"/>
        <column xsi:type="varchar" name="queue" length="255" nullable="false" comment="Empty until an exchange has routed it"/>
        <column xsi:type="mediumtext" name="body" nullable="false"/>
        <column xsi:type="int" name="attempts" nullable="false" comment="How many have begun"/>
        <column xsi:type="bigint" name="due_at" comment="In milliseconds since 1970; null for a dead letter"/>
        <column xsi:type="text" name="error" comment="Why the last attempt failed"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="row_id"/>
        </constraint>
        <index referenceId="QUEUE_DUE_AT">
            <column name="queue"/>
            <column name="due_at"/>
            <column name="row_id"/>
        </index>
        <index referenceId="DUE_AT">
            <column name="due_at"/>
            <column name="row_id"/>
        </index>
    </table>
</schema>
