<?xml version="1.0"?>
<layout>
    <container name="root">
        <container name="after.body.start"/>
        <container name="page.wrapper" htmlTag="div" htmlClass="page-wrapper">
            <container name="global.notices" before="-"/>
            <container name="main.content" htmlTag="main" htmlId="maincontent" htmlClass="page-main">
                <container name="columns.top"/>
                <container name="columns" htmlTag="div" htmlClass="columns">
                    <container name="main" htmlTag="div" htmlClass="column main"/>
                </container>
            </container>
            <container name="page.bottom.container" htmlTag="div" htmlClass="page-bottom"/>
            <container name="before.body.end"/>
        </container>
    </container>
</layout>
