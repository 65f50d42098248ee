<?xml version="1.0"?>
<layout>
    <move element="catalog.leftnav" destination="sidebar.main" before="-"/>
    <move element="catalogsearch.leftnav" destination="sidebar.main" before="-"/>
</layout>
