<?xml version="1.0"?>
<page>
    <body>
        <referenceBlock name="head.additional">
            <block name="seo.head" class="Vitrine\Seo\Block\CategoryHead"/>
        </referenceBlock>
    </body>
</page>
