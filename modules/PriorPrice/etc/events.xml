<?xml version="1.0"?>
<config xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">
    <event name="catalog_product_price_index_after">
        <observer name="price_history" instance="Vitrine\PriorPrice\Model\HistoryRecorder"/>
    </event>
</config>
