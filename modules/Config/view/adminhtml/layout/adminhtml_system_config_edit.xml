<?xml version="1.0"?>
<page>
    <body>
        <attribute name="class" value="is-configuration"/>
        <referenceContainer name="left">
            <block name="config.sections" class="Magento\Config\Block\Sections" template="Magento_Config::sections.phtml"/>
        </referenceContainer>
    </body>
</page>
