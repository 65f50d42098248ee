<?xml version="1.0"?>
<!-- The same containers as 2columns-left. Themes tell the layouts apart by the body's page-layout-* class. -->
<layout>
    <update handle="2columns-left"/>
</layout>
