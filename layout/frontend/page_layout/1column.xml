<?xml version="1.0"?>
<layout>
    <update handle="empty"/>
    <referenceContainer name="page.wrapper">
        <container name="header.container" htmlTag="header" htmlClass="page-header" before="main.content"/>
        <container name="page.top" after="header.container"/>
        <container name="footer-container" htmlTag="footer" htmlClass="page-footer" before="before.body.end"/>
    </referenceContainer>
</layout>
