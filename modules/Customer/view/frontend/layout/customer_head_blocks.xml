<?xml version="1.0"?>
<!-- For pages with the account's or the checkout's forms. The theme adds their stylesheet here. -->
<page>
    <head>
        <meta name="robots" content="NOINDEX,FOLLOW"/>
    </head>
</page>
