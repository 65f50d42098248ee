<?xml version="1.0"?>
<page>
    <head>
        <css src="css/account.css"/>
    </head>
</page>
