<?xml version="1.0"?>
<page>
    <body>
        <referenceContainer name="content">
            <block name="async_events.trace" class="Vitrine\AsyncEvents\Block\Adminhtml\Trace" before="-"/>
        </referenceContainer>
    </body>
</page>
