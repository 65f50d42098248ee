<?xml version="1.0"?>
<routes>
    <route url="/V1/async_event" method="GET">
        <service class="Vitrine\AsyncEvents\Model\SubscriptionService" method="getList"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::subscriptions"/>
        </resources>
    </route>
    <route url="/V1/async_event" method="POST">
        <service class="Vitrine\AsyncEvents\Model\SubscriptionService" method="create"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::subscriptions"/>
        </resources>
    </route>
    <route url="/V1/async_event/:subscriptionId" method="GET">
        <service class="Vitrine\AsyncEvents\Model\SubscriptionService" method="get"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::subscriptions"/>
        </resources>
    </route>
    <route url="/V1/async_event/:subscriptionId" method="PUT">
        <service class="Vitrine\AsyncEvents\Model\SubscriptionService" method="update"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::subscriptions"/>
        </resources>
    </route>
    <route url="/V1/async_event/:subscriptionId" method="DELETE">
        <service class="Vitrine\AsyncEvents\Model\SubscriptionService" method="delete"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::subscriptions"/>
        </resources>
    </route>
    <route url="/V1/async_event/log" method="GET">
        <service class="Vitrine\AsyncEvents\Model\LogService" method="getList"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::logs"/>
        </resources>
    </route>
    <route url="/V1/async_event/trace/:uuid" method="GET">
        <service class="Vitrine\AsyncEvents\Model\LogService" method="trace"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::logs"/>
        </resources>
    </route>
    <route url="/V1/async_event/trace/:uuid/replay" method="POST">
        <service class="Vitrine\AsyncEvents\Model\LogService" method="replay"/>
        <resources>
            <resource ref="Vitrine_AsyncEvents::replay"/>
        </resources>
    </route>
</routes>
