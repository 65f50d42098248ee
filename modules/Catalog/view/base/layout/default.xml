<?xml version="1.0"?>
<page xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <body>
        <block name="product.price.render.default" class="Magento\Framework\Pricing\Render">
            <arguments>
                <argument name="price_render_handle" xsi:type="string">catalog_product_prices</argument>
            </arguments>
        </block>
    </body>
</page>
