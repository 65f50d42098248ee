<?xml version="1.0"?>
<layout>
    <move element="catalog.leftnav" destination="content.top" after="-"/>
    <move element="catalogsearch.leftnav" destination="content.top" after="-"/>
</layout>
