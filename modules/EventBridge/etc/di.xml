<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Vitrine\AsyncEvents\Model\NotifierPool">
        <arguments>
            <argument name="notifiers" xsi:type="array">
                <item name="event_bridge" xsi:type="object">Vitrine\EventBridge\Model\EventBridgeNotifier</item>
            </argument>
        </arguments>
    </type>
</config>
