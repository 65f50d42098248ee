<?xml version="1.0"?>
<page>
    <body>
        <attribute name="itemid" value="#product"/>
        <referenceBlock name="head.additional">
            <block name="seo.head" class="Vitrine\Seo\Block\ProductHead"/>
        </referenceBlock>
    </body>
</page>
