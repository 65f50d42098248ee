<?xml version="1.0"?>
<page>
    <head>
        <font src="fonts/newsreader.woff2"/>
    </head>
</page>
