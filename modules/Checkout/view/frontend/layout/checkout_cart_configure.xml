<?xml version="1.0"?>
<page>
    <update handle="catalog_product_view"/>
    <head>
        <meta name="robots" content="NOINDEX,NOFOLLOW"/>
    </head>
    <body>
        <block name="checkout.cart.configure" cacheable="false"/>
    </body>
</page>
