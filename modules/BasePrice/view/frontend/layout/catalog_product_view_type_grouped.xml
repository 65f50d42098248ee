<?xml version="1.0"?>
<page>
    <body>
        <!-- A group has no price of its own, so each of its rows states one. -->
        <move element="product.info.baseprice" destination="product.info.grouped"/>
    </body>
</page>
