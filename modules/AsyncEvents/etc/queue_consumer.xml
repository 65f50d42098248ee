<?xml version="1.0"?>
<config>
    <consumer name="event.trigger.consumer" queue="event.trigger" handler="Vitrine\AsyncEvents\Model\Trigger::execute"/>
    <consumer name="event.retry.consumer" queue="event.retry" handler="Vitrine\AsyncEvents\Model\Courier::attempt"/>
</config>
