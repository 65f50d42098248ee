<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="content">
            <block name="config.overview" class="Magento\Config\Block\Sections" template="Magento_Config::overview.phtml"/>
        </referenceContainer>
    </body>
</page>
