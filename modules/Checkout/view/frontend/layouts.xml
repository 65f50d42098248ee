<?xml version="1.0"?>
<page_layouts>
    <layout id="checkout">
        <label translate="true">Checkout</label>
    </layout>
</page_layouts>
