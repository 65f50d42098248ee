<?xml version="1.0"?>
<language>
    <code>de_DE</code>
    <vendor>Vitrine</vendor>
    <package>demo_de_de</package>
</language>
