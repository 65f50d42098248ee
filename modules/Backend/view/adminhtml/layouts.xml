<?xml version="1.0"?>
<page_layouts>
    <layout id="admin-1column">
        <label translate="true">Admin page</label>
    </layout>
    <layout id="admin-login">
        <label translate="true">Admin sign-in</label>
    </layout>
</page_layouts>
