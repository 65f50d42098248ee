<?xml version="1.0"?>
<layout>
    <container name="root">
        <container name="after.body.start"/>
        <container name="header" htmlTag="header" htmlClass="top-bar"/>
        <container name="page.menu"/>
        <container name="page.main.container" htmlTag="main" htmlId="maincontent" htmlClass="page">
            <container name="page.header" htmlTag="div" htmlClass="page-header">
                <container name="page.main.actions" htmlTag="div" htmlClass="page-actions" after="-"/>
            </container>
            <container name="page.messages"/>
            <container name="page.columns" htmlTag="div" htmlClass="page-columns">
                <container name="left" htmlTag="div" htmlClass="page-left"/>
                <container name="content" htmlTag="div" htmlClass="page-content"/>
            </container>
        </container>
        <container name="before.body.end"/>
    </container>
</layout>
