<?xml version="1.0"?>
<!-- What a customer can do with an order, in lists and on its page. The children get the variable order. -->
<page>
    <body>
        <block name="sales.order.info.buttons" class="Magento\Framework\View\Element\Text\ListText"/>
    </body>
</page>
