<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <type name="Vitrine\AsyncEvents\Model\NotifierPool">
        <arguments>
            <argument name="notifiers" xsi:type="array">
                <item name="http" xsi:type="object">Vitrine\AsyncEvents\Model\Http\HttpNotifier</item>
            </argument>
        </arguments>
    </type>
</config>
