<?xml version="1.0"?>
<page>
    <head>
        <meta name="viewport" content="width=device-width, initial-scale=1"/>
    </head>
</page>
