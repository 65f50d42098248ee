<?xml version="1.0"?>
<config translateAll="title newTitle label note confirm done">
    <grid id="async_events/subscription" title="Event Subscriptions" resource="Vitrine_AsyncEvents::subscriptions"
          provider="Vitrine\AsyncEvents\Model\Adminhtml\Subscribers" key="subscription_id" sort="event_name">
        <column id="subscription_id" label="ID" type="integer"/>
        <column id="event_name" label="Event" searchable="true"/>
        <column id="recipient_url" label="Recipient" searchable="true"/>
        <column id="metadata" label="Sent By" type="select" source="Vitrine\AsyncEvents\Model\Adminhtml\Subscribers::notifiers"/>
        <column id="status" label="Status" type="select" source="Magento\Backend\Model\Source\Status"/>
        <column id="subscribed_at" label="Created" type="datetime"/>
        <action id="enable" label="Enable"/>
        <action id="disable" label="Disable"/>
        <action id="delete" label="Delete" confirm="Delete the selected subscriptions (%1) and their logs?" done="Records deleted: %1."/>
    </grid>

    <form id="async_events/subscription" title="%event_name" newTitle="Add Subscription" resource="Vitrine_AsyncEvents::subscriptions"
          provider="Vitrine\AsyncEvents\Model\Adminhtml\Subscribers">
        <fieldset id="delivery" label="Subscription">
            <field id="event_name" label="Event" type="select" required="true" fixed="true" half="true"
                   source="Vitrine\AsyncEvents\Model\Adminhtml\Subscribers::events"/>
            <field id="metadata" label="Sent By" type="select" required="true" default="http" half="true"
                   source="Vitrine\AsyncEvents\Model\Adminhtml\Subscribers::notifiers"/>
            <field id="recipient_url" label="Recipient" required="true" maxLength="2048"
                   note="A web address, or for EventBridge the ARN of a bus."/>
            <field id="verification_token" label="Verification Token" type="password"
                   note="A secret that you share with the recipient. It signs each event, and is never shown again."/>
        </fieldset>
        <fieldset id="status" label="Status" aside="true">
            <field id="status" label="Active" type="checkbox" default="1" note="Events are not kept for an inactive subscription."/>
        </fieldset>
        <action id="delete" label="Delete" confirm="Delete this subscription and its log?" done="Records deleted: %1."/>
    </form>

    <grid id="async_events/log" title="Event Log" resource="Vitrine_AsyncEvents::logs"
          provider="Vitrine\AsyncEvents\Model\Adminhtml\Deliveries" key="uuid" sort="log_id" direction="desc">
        <column id="log_id" label="ID" type="integer"/>
        <column id="event_name" label="Event"/>
        <column id="success" label="Result" type="select">
            <option id="1" label="Delivered" tone="success"/>
            <option id="0" label="Failed" tone="critical"/>
        </column>
        <column id="attempt" label="Attempt" type="integer"/>
        <column id="subscription_id" label="Subscription" type="integer"/>
        <column id="uuid" label="UUID" sortable="false"/>
        <column id="created" label="Time" type="datetime"/>
        <action id="replay" label="Replay" resource="Vitrine_AsyncEvents::replay"
                confirm="Send the selected events (%1) again?" done="Events queued to be sent again: %1."/>
    </grid>

    <form id="async_events/log" title="%event_name" resource="Vitrine_AsyncEvents::logs"
          provider="Vitrine\AsyncEvents\Model\Adminhtml\Deliveries">
        <fieldset id="payload" label="Payload" template="Vitrine_AsyncEvents::payload.phtml"/>
        <fieldset id="delivery" label="Details" aside="true">
            <field id="uuid" label="UUID" type="static"/>
            <field id="subscription_id" label="Subscription" type="static"/>
            <field id="recipient_url" label="Recipient" type="static" if="recipient_url"/>
        </fieldset>
        <action id="replay" label="Replay" resource="Vitrine_AsyncEvents::replay" done="Events queued to be sent again: %1."/>
    </form>
</config>
