<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <referenceBlock name="email">
            <arguments>
                <argument name="look" xsi:type="array">
                    <item name="background" xsi:type="string">#fdfbf7</item>
                    <item name="surface" xsi:type="string">#f4eee4</item>
                    <item name="text" xsi:type="string">#29241f</item>
                    <item name="muted" xsi:type="string">#685f55</item>
                    <item name="border" xsi:type="string">#e6ded1</item>
                    <item name="heading_font" xsi:type="string">Georgia, serif</item>
                </argument>
            </arguments>
        </referenceBlock>
    </body>
</page>
