<?xml version="1.0"?>
<page>
    <head>
        <css src="css/styles.css"/>
    </head>
</page>
