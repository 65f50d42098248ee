<?xml version="1.0"?>
<config>
    <group id="default">
        <job name="async_events_clean_log" instance="Vitrine\AsyncEvents\Cron\CleanLog" method="execute">
            <schedule>17 3 * * *</schedule>
        </job>
    </group>
</config>
