<?xml version="1.0"?>
<!-- The page skeleton: the containers that modules fill. -->
<page layout="1column">
    <update handle="default_head_blocks"/>
    <body>
        <block name="head.critical" class="Magento\Framework\View\Element\Text\ListText"/>
        <block name="head.additional" class="Magento\Framework\View\Element\Text\ListText"/>
        <referenceContainer name="header.container">
            <container name="header.panel.wrapper" htmlTag="div" htmlClass="panel wrapper">
                <container name="header.panel" htmlTag="div" htmlClass="panel header"/>
            </container>
            <container name="header-wrapper" htmlTag="div" htmlClass="header content"/>
        </referenceContainer>
        <referenceContainer name="page.top">
            <container name="top.container" htmlTag="div" htmlClass="top-container"/>
        </referenceContainer>
        <referenceContainer name="columns.top">
            <container name="page.messages" htmlTag="div" htmlClass="page messages"/>
        </referenceContainer>
        <referenceContainer name="main">
            <container name="content.top"/>
            <container name="content"/>
            <container name="content.aside"/>
            <container name="content.bottom"/>
        </referenceContainer>
        <referenceContainer name="page.bottom.container">
            <container name="page.bottom" htmlTag="div" htmlClass="content"/>
        </referenceContainer>
        <referenceContainer name="footer-container">
            <container name="footer" htmlTag="div" htmlClass="footer content"/>
        </referenceContainer>
    </body>
</page>
