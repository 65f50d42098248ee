<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <block name="email" template="Magento_Email::document.phtml">
            <arguments>
                <argument name="look" xsi:type="array">
                    <item name="background" xsi:type="string">#ffffff</item>
                    <item name="surface" xsi:type="string">#f4f4f5</item>
                    <item name="text" xsi:type="string">#18181b</item>
                    <item name="muted" xsi:type="string">#5c5c66</item>
                    <item name="border" xsi:type="string">#e1e1e5</item>
                    <item name="font" xsi:type="string">Helvetica, Arial, sans-serif</item>
                    <item name="heading_font" xsi:type="string">Helvetica, Arial, sans-serif</item>
                </argument>
            </arguments>
            <container name="email.content"/>
        </block>
    </body>
</page>
