<?xml version="1.0"?>
<page>
    <body>
        <block name="require.js" template="Magento_RequireJs::queue.phtml"/>
        <referenceContainer name="after.body.start">
            <block name="head.components" class="Magento\Framework\View\Element\Text\ListText" before="-"/>
            <block name="requirejs-config" template="Magento_RequireJs::scripts.phtml" after="head.components"/>
        </referenceContainer>
    </body>
</page>
