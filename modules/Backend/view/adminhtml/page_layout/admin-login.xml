<?xml version="1.0"?>
<layout>
    <container name="root">
        <container name="after.body.start"/>
        <container name="login.content" htmlTag="main" htmlId="maincontent" htmlClass="sign-in"/>
    </container>
</layout>
