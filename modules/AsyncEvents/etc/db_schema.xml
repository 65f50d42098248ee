<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="async_event_subscriber">
        <column xsi:type="int" name="subscription_id" identity="true"/>
        <column xsi:type="varchar" name="event_name" length="255" nullable="false"/>
        <column xsi:type="text" name="recipient_url" nullable="false"/>
        <column xsi:type="text" name="verification_token" nullable="false" comment="Encrypted"/>
        <column xsi:type="varchar" name="metadata" length="255" nullable="false" comment="The notifier's name"/>
        <column xsi:type="boolean" name="status" nullable="false"/>
        <column xsi:type="timestamp" name="subscribed_at" nullable="false" default="CURRENT_TIMESTAMP"/>
    </table>
    <table name="async_event_delivery" comment="One event for one subscription">
        <column xsi:type="bigint" name="delivery_id" identity="true"/>
        <column xsi:type="varchar" name="uuid" length="36" nullable="false"/>
        <column xsi:type="varchar" name="message_id" length="255" nullable="false" comment="Of the trigger"/>
        <column xsi:type="int" name="subscription_id" nullable="false"/>
        <column xsi:type="varchar" name="event_name" length="255" nullable="false"/>
        <column xsi:type="mediumtext" name="payload" nullable="false"/>
        <column xsi:type="timestamp" name="touched_at" nullable="false" comment="Of the latest attempt or replay"/>
        <constraint xsi:type="unique" referenceId="ASYNC_EVENT_DELIVERY_UUID">
            <column name="uuid"/>
        </constraint>
        <constraint xsi:type="unique" referenceId="ASYNC_EVENT_DELIVERY_MESSAGE">
            <column name="subscription_id"/>
            <column name="message_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="ASYNC_EVENT_DELIVERY_SUBSCRIBER" column="subscription_id"
            referenceTable="async_event_subscriber" referenceColumn="subscription_id" onDelete="CASCADE"/>
        <index referenceId="ASYNC_EVENT_DELIVERY_TOUCHED_AT">
            <column name="touched_at"/>
        </index>
    </table>
    <table name="async_event_log" comment="One attempt at a delivery">
        <column xsi:type="bigint" name="log_id" identity="true"/>
        <column xsi:type="bigint" name="delivery_id" nullable="false"/>
        <column xsi:type="varchar" name="message_id" length="255" nullable="false" comment="That asked for the attempt"/>
        <column xsi:type="int" name="attempt" nullable="false" comment="From 1, and from 1 again in a replay"/>
        <column xsi:type="boolean" name="success" nullable="false"/>
        <column xsi:type="text" name="response_data" nullable="false"/>
        <column xsi:type="timestamp" name="created" nullable="false"/>
        <constraint xsi:type="unique" referenceId="ASYNC_EVENT_LOG_MESSAGE">
            <column name="delivery_id"/>
            <column name="message_id"/>
        </constraint>
        <constraint xsi:type="foreign" referenceId="ASYNC_EVENT_LOG_DELIVERY" column="delivery_id"
            referenceTable="async_event_delivery" referenceColumn="delivery_id" onDelete="CASCADE"/>
    </table>
    <table name="async_event_field" comment="The searchable values of each payload">
        <column xsi:type="bigint" name="delivery_id" nullable="false"/>
        <column xsi:type="varchar" name="path" length="255" nullable="false"/>
        <column xsi:type="text" name="value" nullable="false" comment="In lower case"/>
        <column xsi:type="double" name="number" comment="If the value reads as one"/>
        <constraint xsi:type="foreign" referenceId="ASYNC_EVENT_FIELD_DELIVERY" column="delivery_id"
            referenceTable="async_event_delivery" referenceColumn="delivery_id" onDelete="CASCADE"/>
        <index referenceId="ASYNC_EVENT_FIELD_DELIVERY_ID">
            <column name="delivery_id"/>
        </index>
        <index referenceId="ASYNC_EVENT_FIELD_PATH">
            <column name="path"/>
        </index>
    </table>
</schema>
