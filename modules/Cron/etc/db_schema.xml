<?xml version="1.0"?>
<schema xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <table name="cron_job" comment="Each job's last run; times are in milliseconds since 1970">
        <column xsi:type="varchar" name="name" length="255" nullable="false"/>
        <column xsi:type="bigint" name="served_until" nullable="false" comment="No tick up to this moment is due any more"/>
        <column xsi:type="bigint" name="locked_until" nullable="false" default="0"/>
        <column xsi:type="varchar" name="status" length="16" comment="running, success or error; null before the first run"/>
        <column xsi:type="text" name="error"/>
        <constraint xsi:type="primary" referenceId="PRIMARY">
            <column name="name"/>
        </constraint>
    </table>
</schema>
