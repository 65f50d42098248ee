<?xml version="1.0"?>
<page>
    <body>
        <!-- They come and go with the variant, and above the swatches would move them from under the pointer. -->
        <move element="product.price.tier" destination="product.info.main" after="product.info"/>
    </body>
</page>
